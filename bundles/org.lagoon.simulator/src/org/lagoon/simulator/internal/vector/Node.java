package org.lagoon.simulator.internal.vector;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lagoon.simulator.internal.kernel.KernelOp;

/** One value of a step, in every lane. Equal values are made once, so nodes compare by identity. */
sealed interface Node {
  /** The same in all lanes: an entry of the step's scalars. */
  final class Scalar implements Node {
    final int index;

    Scalar(int index) {
      this.index = index;
    }
  }

  /** A formula in the varied parameters alone, worked out once for each lane. */
  final class Fixed implements Node {
    final int index;

    Fixed(int index) {
      this.index = index;
    }
  }

  /** A variable's past. The lag is that scalar, if there is one, and else this number. */
  final class Read implements Node {
    final int variable;
    final int lag;
    final @Nullable Scalar varyingLag;

    Read(int variable, int lag, @Nullable Scalar varyingLag) {
      this.variable = variable;
      this.lag = lag;
      this.varyingLag = varyingLag;
    }
  }

  final class Operation implements Node {
    final KernelOp op;
    final List<Node> operands;

    Operation(KernelOp op, List<Node> operands) {
      this.op = op;
      this.operands = operands;
    }
  }

  /** A function that has no vector form, and is called for one lane after another. */
  final class Call implements Node {
    final ToDoubleFunction<double[]> function;
    final List<Node> operands;

    Call(ToDoubleFunction<double[]> function, List<Node> operands) {
      this.function = function;
      this.operands = operands;
    }
  }

  static List<Node> operands(Node node) {
    return node instanceof Operation operation
        ? operation.operands
        : node instanceof Call call ? call.operands : List.of();
  }
}
