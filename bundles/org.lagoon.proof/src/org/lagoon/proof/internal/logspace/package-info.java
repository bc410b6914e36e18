/**
 * A positive system in logarithms, over phases of time, with the boxes that its solutions end up
 * in.
 */
@NullMarked
package org.lagoon.proof.internal.logspace;

import org.jspecify.annotations.NullMarked;
