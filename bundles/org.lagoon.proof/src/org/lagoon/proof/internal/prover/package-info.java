/** The general prover: which argument is tried when, and how each is explained. */
@NullMarked
package org.lagoon.proof.internal.prover;

import org.jspecify.annotations.NullMarked;
