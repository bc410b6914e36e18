/** Liu and Liu (2011): a predator and its prey, with distributed delays. */
@NullMarked
package org.lagoon.theorems.internal.liuliu2011;

import org.jspecify.annotations.NullMarked;
