/** A model's equations in normal form, and whether they keep every positive history positive. */
@NullMarked
package org.lagoon.proof.internal.model;

import org.jspecify.annotations.NullMarked;
