package org.lagoon.simulator.internal.vector;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lagoon.simulator.internal.kernel.Kernel;
import org.lagoon.simulator.internal.kernel.KernelCompiler;
import org.lagoon.simulator.internal.kernel.KernelOp;
import org.lagoon.simulator.internal.kernel.KernelSpec;

/**
 * Cuts a step into stages. The JIT gives up on a long loop of vector operations and boxes them, so
 * each is short, and values pass between them in rows.
 */
final class StageSplitter {
  private static final int MOST_COST = 44;

  final List<Stage> stages = new ArrayList<>();

  /** The rows in use so far. */
  int rows;

  private final KernelCompiler kernels;
  private final int firstFixed;
  private final Set<Node> ordered = new HashSet<>();
  private final List<List<Node>> groups = new ArrayList<>();
  private final Map<Node, Integer> lastUse = new HashMap<>();
  private final Map<Node, Stage.Place> places = new HashMap<>();
  private final Set<Node> watched = new HashSet<>();
  private final ArrayDeque<Integer> spare = new ArrayDeque<>();
  private int cost;

  /** The rows of fixed values start at the one, and the free rows at the other. */
  StageSplitter(KernelCompiler kernels, int firstFixed, int firstFree) {
    this.kernels = kernels;
    this.firstFixed = firstFixed;
    this.rows = firstFree;
  }

  /** Each equation starts a stage, so that equations of one form share their kernels. */
  void add(int variable, Node next, boolean watch) {
    Node result = new Node.Operation(KernelOp.COPY, List.of(next));
    cost = MOST_COST + 1;
    order(result);
    places.put(result, new Stage.Place(variable, -1, -1));
    if (watch) {
      watched.add(result);
    }
  }

  private void order(Node node) {
    List<Node> operands = Node.operands(node);
    if (operands.isEmpty() || !ordered.add(node)) {
      return;
    }
    operands.forEach(this::order);
    long loads =
        operands.stream()
            .filter(operand -> !groups.isEmpty() && !groups.getLast().contains(operand))
            .count();
    int own =
        node instanceof Node.Operation operation
            ? (operation.op == KernelOp.COPY ? 0 : operation.op.cost + (int) loads)
            : MOST_COST + 1;
    if (cost + own > MOST_COST || (cost > 0 && startsStage(node))) {
      groups.add(new ArrayList<>());
      cost = 0;
    }
    groups.getLast().add(node);
    cost += own;
    operands.forEach(operand -> lastUse.put(operand, groups.size() - 1));
  }

  private static boolean startsStage(Node node) {
    return node instanceof Node.Operation operation
        && (operation.op == KernelOp.EXP_POWER || operation.op == KernelOp.EXP_NEAR);
  }

  void finish() {
    for (int group = 0; group < groups.size(); group++) {
      stages.add(stage(groups.get(group), group));
    }
  }

  private Stage stage(List<Node> group, int position) {
    List<Node> outside =
        group.stream()
            .flatMap(node -> Node.operands(node).stream())
            .filter(node -> !group.contains(node))
            .distinct()
            .toList();
    List<Node> read = outside.stream().filter(node -> !(node instanceof Node.Scalar)).toList();
    List<Node> scalars = outside.stream().filter(Node.Scalar.class::isInstance).toList();
    List<Node> stored =
        group.stream()
            .filter(node -> places.containsKey(node) || lastUse.getOrDefault(node, 0) > position)
            .toList();
    stored.forEach(
        node ->
            places.computeIfAbsent(
                node, _ -> Stage.Place.at(spare.isEmpty() ? rows++ : spare.pop())));
    read.stream()
        .filter(node -> ordered.contains(node) && lastUse.getOrDefault(node, 0) == position)
        .forEach(node -> spare.push(place(node).offset()));
    List<Node> values = Stream.of(read, scalars, group).flatMap(List::stream).toList();
    Kernel kernel;
    if (group.getFirst() instanceof Node.Call call) {
      kernel =
          Stage.calling(
              call.function,
              call.operands.stream()
                  .mapToInt(
                      node -> read.contains(node) ? read.indexOf(node) : ~scalars.indexOf(node))
                  .toArray());
    } else {
      kernel =
          kernels.of(
              new KernelSpec(
                  read.size(),
                  scalars.size(),
                  group.stream()
                      .map(
                          node ->
                              new KernelSpec.Step(
                                  ((Node.Operation) node).op,
                                  Node.operands(node).stream().map(values::indexOf).toList()))
                      .toList(),
                  stored.stream().map(values::indexOf).toList(),
                  stored.stream().filter(watched::contains).map(values::indexOf).toList()));
    }
    return new Stage(
        kernel,
        Stream.concat(read.stream(), stored.stream()).map(this::place).toArray(Stage.Place[]::new),
        scalars.stream().mapToInt(node -> ((Node.Scalar) node).index).toArray());
  }

  private Stage.Place place(Node node) {
    return switch (node) {
      case Node.Read read ->
          new Stage.Place(
              read.variable, read.lag, read.varyingLag == null ? -1 : read.varyingLag.index);
      case Node.Fixed fixed -> Stage.Place.at(firstFixed + fixed.index);
      default -> Objects.requireNonNull(places.get(node));
    };
  }
}
