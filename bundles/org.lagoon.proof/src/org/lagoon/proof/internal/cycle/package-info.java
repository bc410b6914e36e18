/** Periodic solutions, found numerically and then certified, as counterexamples. */
@NullMarked
package org.lagoon.proof.internal.cycle;

import org.jspecify.annotations.NullMarked;
