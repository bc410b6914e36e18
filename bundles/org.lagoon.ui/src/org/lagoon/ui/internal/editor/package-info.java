/** The model editor. */
@NullMarked
package org.lagoon.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
