package org.lagoon.simulator.internal.vector;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lagoon.simulator.internal.kernel.KernelOp;

/**
 * Writes each exp as its parts, which give the same bits. A processor with narrow vectors has too
 * few registers for the whole, and overlaps the turns of short loops better.
 */
final class ExpParts {
  private final Map<Node, Node> written = new HashMap<>();

  Node of(Node node) {
    Node parted = written.get(node);
    if (parted == null) {
      parted = rewritten(node);
      written.put(node, parted);
    }
    return parted;
  }

  private Node rewritten(Node node) {
    var operands = new ArrayList<Node>();
    for (Node operand : Node.operands(node)) {
      operands.add(of(operand));
    }
    return switch (node) {
      case Node.Operation operation when operation.op == KernelOp.EXP -> exp(operands);
      case Node.Operation operation -> new Node.Operation(operation.op, operands);
      case Node.Call call -> new Node.Call(call.function, operands);
      case Node.Scalar _, Node.Fixed _, Node.Read _ -> node;
    };
  }

  private static Node exp(List<Node> argument) {
    Node power = new Node.Operation(KernelOp.EXP_POWER, argument);
    Node near =
        new Node.Operation(
            KernelOp.EXP_NEAR, List.of(new Node.Operation(KernelOp.EXP_REST, argument)));
    return new Node.Operation(KernelOp.FMA, List.of(power, near, power));
  }
}
