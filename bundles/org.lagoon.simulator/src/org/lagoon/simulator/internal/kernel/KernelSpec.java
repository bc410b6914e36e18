package org.lagoon.simulator.internal.kernel;

import java.util.List;

/**
 * What a kernel does. Values are numbered: the rows that it reads, then its scalars, then its
 * steps.
 *
 * @param stored the values that it writes, to the slots after those that it reads
 * @param watched those of them that should be ordinary
 */
public record KernelSpec(
    int rows, int scalars, List<Step> steps, List<Integer> stored, List<Integer> watched) {
  public record Step(KernelOp op, List<Integer> operands) {}
}
