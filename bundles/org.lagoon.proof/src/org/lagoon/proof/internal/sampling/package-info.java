/** Simulation, which proves nothing. It tells the prover what is worth trying. */
@NullMarked
package org.lagoon.proof.internal.sampling;

import org.jspecify.annotations.NullMarked;
