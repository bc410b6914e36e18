/** The manual, offline and without a web browser. */
@NullMarked
package org.lagoon.ui.internal.help;

import org.jspecify.annotations.NullMarked;
