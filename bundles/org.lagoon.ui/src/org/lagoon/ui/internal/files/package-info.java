/** Making and opening model files. */
@NullMarked
package org.lagoon.ui.internal.files;

import org.jspecify.annotations.NullMarked;
