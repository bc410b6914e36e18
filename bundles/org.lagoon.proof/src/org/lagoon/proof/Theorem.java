package org.lagoon.proof;

/**
 * A published result, contributed to {@code org.lagoon.proof.theorems}. It must have a public
 * constructor without arguments, and keep no state between calls.
 */
public interface Theorem {}
