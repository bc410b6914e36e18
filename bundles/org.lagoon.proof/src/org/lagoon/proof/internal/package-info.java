/** Asks the theorems and the prover about a model. */
@NullMarked
package org.lagoon.proof.internal;

import org.jspecify.annotations.NullMarked;
