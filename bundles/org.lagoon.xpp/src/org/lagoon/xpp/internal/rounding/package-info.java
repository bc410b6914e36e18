/** Where XPPAUT's plain doubles would part from Lagoon's exact arithmetic. */
@NullMarked
package org.lagoon.xpp.internal.rounding;

import org.jspecify.annotations.NullMarked;
