package org.lagoon.simulator.internal.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.simulator.internal.kernel.FusedLoop;
import org.lagoon.simulator.internal.kernel.KernelSpec;

/**
 * Lays a small step with fixed lags out as one loop, for a block of one lane. Stages cost it five
 * times as much.
 */
final class FusedLoopLayout {
  private static final int WIDEST = 48;
  private static final int MOST_COST = 500;

  private final Map<Node, Integer> numbers = new HashMap<>();
  private final List<KernelSpec.Step> steps = new ArrayList<>();
  private final int[] firstEntries;
  private final int firstFixed;
  private final int firstScalar;
  private final int firstStep;
  private int cost;

  private FusedLoopLayout(NodeFactory graph, int[] depths) {
    this.firstEntries = new int[depths.length];
    int entry = 0;
    for (int variable = 0; variable < depths.length; variable++) {
      firstEntries[variable] = entry;
      entry += depths[variable] - 1;
    }
    this.firstFixed = entry;
    this.firstScalar = firstFixed + graph.fixed.size();
    this.firstStep = firstScalar + graph.values.size();
  }

  /** The window is each variable from lag 0 up, and then the fixed values. */
  static Optional<FusedLoop.Plan> of(NodeFactory graph, List<Node> next, int[] depths) {
    var fusedLayout = new FusedLoopLayout(graph, depths);
    if (fusedLayout.firstScalar > WIDEST || graph.values.size() > MOST_COST) {
      return Optional.empty();
    }
    List<Integer> results = next.stream().map(node -> fusedLayout.number(node, depths)).toList();
    var moves = new ArrayList<>(IntStream.range(0, fusedLayout.firstScalar).boxed().toList());
    for (int variable = 0; variable < depths.length; variable++) {
      for (int lag = 0; lag < depths[variable] - 1; lag++) {
        int entry = fusedLayout.firstEntries[variable] + lag;
        moves.set(entry, lag == 0 ? results.get(variable) : entry - 1);
      }
    }
    List<Integer> timed =
        IntStream.range(0, graph.values.size())
            .filter(index -> graph.timed.get(index).isPresent())
            .boxed()
            .toList();
    return fusedLayout.cost > MOST_COST
        ? Optional.empty()
        : Optional.of(
            new FusedLoop.Plan(
                new KernelSpec(
                    fusedLayout.firstScalar,
                    graph.values.size(),
                    fusedLayout.steps,
                    results,
                    results),
                moves,
                timed));
  }

  private int number(Node node, int[] depths) {
    Integer number = numbers.get(node);
    if (number == null) {
      number =
          switch (node) {
            case Node.Scalar scalar -> firstScalar + scalar.index;
            case Node.Fixed fixed -> firstFixed + fixed.index;
            case Node.Read read
                when read.varyingLag == null
                    && read.lag >= 0
                    && read.lag < depths[read.variable] - 1 ->
                firstEntries[read.variable] + read.lag;
            case Node.Operation operation when cost <= MOST_COST -> {
              cost += operation.op.cost;
              steps.add(
                  new KernelSpec.Step(
                      operation.op,
                      operation.operands.stream()
                          .map(operand -> number(operand, depths))
                          .toList()));
              yield firstStep + steps.size() - 1;
            }
            default -> cost += MOST_COST + 1;
          };
      numbers.put(node, number);
    }
    return number;
  }
}
