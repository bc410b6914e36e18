/** Exact, wide-ranging and enclosing numbers. */
@NullMarked
package org.lagoon.core.internal.number;

import org.jspecify.annotations.NullMarked;
