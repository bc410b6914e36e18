package org.lagoon.simulator.internal.vector;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the groups of variables whose equations are linear in the group when it is rare, as
 * x*exp(...) is in x. Such a group may be held at a larger scale than its true one, so long as it
 * stays negligible, and nothing else changes.
 */
final class RareGroups {
  /** The order of a formula that may tell one tiny value from another. */
  private static final int IRREGULAR = -1;

  private final NodeFactory graph;
  private final BitSet group;
  private final Map<Node, Integer> known = new HashMap<>();
  private final Map<Node, Boolean> holding = new HashMap<>();

  private RareGroups(NodeFactory graph, BitSet group) {
    this.graph = graph;
    this.group = group;
  }

  /** For each of the first variables its group, by the group's first member, or -1. */
  static int[] groups(NodeFactory graph, List<Node> next) {
    var groups = new int[next.size()];
    var rest = new BitSet();
    for (int variable = 0; variable < groups.length; variable++) {
      var alone = new BitSet();
      alone.set(variable);
      groups[variable] = new RareGroups(graph, alone).isLinear(next) ? variable : -1;
      rest.set(variable, groups[variable] < 0);
    }
    // Stages of one species vanish together. One with an inflow from elsewhere is left out.
    for (int before = -1; before != rest.cardinality(); ) {
      before = rest.cardinality();
      var together = new RareGroups(graph, (BitSet) rest.clone());
      together.group.stream()
          .filter(variable -> together.order(next.get(variable)) < 1)
          .forEach(rest::clear);
    }
    if (new RareGroups(graph, rest).isLinear(next)) {
      rest.stream().forEach(variable -> groups[variable] = rest.nextSetBit(0));
    }
    return groups;
  }

  private boolean isLinear(List<Node> next) {
    return group.stream().allMatch(variable -> order(next.get(variable)) == 1)
        && next.stream().allMatch(node -> order(node) != IRREGULAR);
  }

  /** 1 if a value vanishes with the group, and 0 if it may not. */
  private int order(Node node) {
    Integer order = known.get(node);
    if (order == null) {
      List<Integer> inner = Node.operands(node).stream().map(this::order).toList();
      order =
          inner.contains(IRREGULAR)
              ? IRREGULAR
              : switch (node) {
                case Node.Read read -> group.get(read.variable) ? 1 : 0;
                case Node.Operation operation -> order(operation, inner);
                case Node.Call call -> holds(call) ? IRREGULAR : 0;
                default -> graph.constant(node) == 0 ? 1 : 0;
              };
      known.put(node, order);
    }
    return order;
  }

  private int order(Node.Operation operation, List<Integer> inner) {
    return switch (operation.op) {
      case COPY, NEGATE, ABS, EXPM1, LOG1P, TANH, OVER, UNLESS_UNDERFLOWED -> inner.get(0);
      case PLUS, MINUS, MIN, MAX -> Math.min(inner.get(0), inner.get(1));
      case TIMES -> Math.max(inner.get(0), inner.get(1));
      case FMA -> Math.min(Math.max(inner.get(0), inner.get(1)), inner.get(2));
      case SELECT -> Math.min(inner.get(1), inner.get(2));
      // A guard stops a lane whose divisor, root or logarithm is small.
      case GUARD, SQRT, LOG, EXP, EXP_POWER -> 0;
      case LESS, EQUAL, ACCEPT, EXP_REST, EXP_NEAR -> holds(operation) ? IRREGULAR : 0;
    };
  }

  private boolean holds(Node node) {
    Boolean holds = holding.get(node);
    if (holds == null) {
      holds =
          node instanceof Node.Read read
              ? group.get(read.variable)
              : Node.operands(node).stream().anyMatch(this::holds);
      holding.put(node, holds);
    }
    return holds;
  }
}
