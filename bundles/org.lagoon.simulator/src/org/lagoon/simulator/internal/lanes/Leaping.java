package org.lagoon.simulator.internal.lanes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.simulator.internal.kernel.Leap;
import org.lagoon.simulator.internal.kernel.Shape;

/**
 * Lays a small step with fixed lags out as one loop, for a block of one lane. Stages cost it five
 * times as much.
 */
final class Leaping {
  private static final int WIDEST = 48;
  private static final int MOST_COST = 500;

  private final Map<Node, Integer> numbers = new HashMap<>();
  private final List<Shape.Step> steps = new ArrayList<>();
  private final int[] firstEntries;
  private final int firstFixed;
  private final int firstScalar;
  private final int firstStep;
  private int cost;

  private Leaping(Graph graph, int[] depths) {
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
  static Optional<Leap.Plan> of(Graph graph, List<Node> next, int[] depths) {
    var leaping = new Leaping(graph, depths);
    if (leaping.firstScalar > WIDEST || graph.values.size() > MOST_COST) {
      return Optional.empty();
    }
    List<Integer> results = next.stream().map(node -> leaping.number(node, depths)).toList();
    var moves = new ArrayList<>(IntStream.range(0, leaping.firstScalar).boxed().toList());
    for (int variable = 0; variable < depths.length; variable++) {
      for (int lag = 0; lag < depths[variable] - 1; lag++) {
        int entry = leaping.firstEntries[variable] + lag;
        moves.set(entry, lag == 0 ? results.get(variable) : entry - 1);
      }
    }
    List<Integer> timed =
        IntStream.range(0, graph.values.size())
            .filter(index -> graph.timed.get(index).isPresent())
            .boxed()
            .toList();
    return leaping.cost > MOST_COST
        ? Optional.empty()
        : Optional.of(
            new Leap.Plan(
                new Shape(
                    leaping.firstScalar, graph.values.size(), leaping.steps, results, results),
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
                  new Shape.Step(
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
