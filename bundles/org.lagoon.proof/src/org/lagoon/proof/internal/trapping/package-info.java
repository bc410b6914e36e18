/**
 * The arguments that shrink the region where solutions end up. docs/prover.md proves each lemma.
 */
@NullMarked
package org.lagoon.proof.internal.trapping;

import org.jspecify.annotations.NullMarked;
