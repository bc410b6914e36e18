/** Wu and Li (2013): a predator and its prey, with a Hassell-Varley-Holling III response. */
@NullMarked
package org.lagoon.theorems.internal.wuli2013;

import org.jspecify.annotations.NullMarked;
