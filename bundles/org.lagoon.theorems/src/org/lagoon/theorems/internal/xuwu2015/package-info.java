/** Xu and Wu (2015): two competitors, with delays that vary in time. */
@NullMarked
package org.lagoon.theorems.internal.xuwu2015;

import org.jspecify.annotations.NullMarked;
