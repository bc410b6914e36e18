/** The Sweep view. */
@NullMarked
package org.lagoon.ui.internal.sweep;

import org.jspecify.annotations.NullMarked;
