/** The Responses view, and the wizard that makes a response. */
@NullMarked
package org.lagoon.ui.internal.responses;

import org.jspecify.annotations.NullMarked;
