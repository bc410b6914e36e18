/** The views, which follow the active editor. */
@NullMarked
package org.lagoon.ui.internal.views;

import org.jspecify.annotations.NullMarked;
