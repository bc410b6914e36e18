/** Small controls that several parts share. */
@NullMarked
package org.lagoon.ui.internal.widgets;

import org.jspecify.annotations.NullMarked;
