/** Chen, Chen and Li (2008): two plankton species that poison each other, with delays. */
@NullMarked
package org.lagoon.theorems.internal.chenchenli2008;

import org.jspecify.annotations.NullMarked;
