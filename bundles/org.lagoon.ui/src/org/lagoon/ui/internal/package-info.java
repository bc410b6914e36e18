/** The application, its window and its commands. */
@NullMarked
package org.lagoon.ui.internal;

import org.jspecify.annotations.NullMarked;
