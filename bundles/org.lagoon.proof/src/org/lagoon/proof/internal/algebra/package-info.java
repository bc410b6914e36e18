/** Formulas in a normal form, so that ways of writing the same equation come out alike. */
@NullMarked
package org.lagoon.proof.internal.algebra;

import org.jspecify.annotations.NullMarked;
