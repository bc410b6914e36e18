/** Shows that solutions draw together, once they are in the region. */
@NullMarked
package org.lagoon.proof.internal.contraction;

import org.jspecify.annotations.NullMarked;
