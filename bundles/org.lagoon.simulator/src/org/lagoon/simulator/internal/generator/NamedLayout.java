package org.lagoon.simulator.internal.generator;

import java.util.ArrayList;
import java.util.List;
import org.lagoon.core.internal.diagnostic.Code;

/** Lays a small system out to be read: fields and local variables with the model's names. */
final class NamedLayout extends StatementWriter {
  private final List<String> pasts = new ArrayList<>();
  private final List<String> fields = new ArrayList<>();
  private final JavaNames fieldNames = new JavaNames();
  private JavaNames names = fieldNames;

  private NamedLayout() {}

  /** The members of the class. */
  static String members(String className, List<String> variables, StepTranslator.Program program) {
    return new NamedLayout().write(className, variables, program);
  }

  private String write(String className, List<String> variables, StepTranslator.Program program) {
    var constructor = new ArrayList<String>();
    for (String variable : variables) {
      String name = fieldNames.fresh(variable);
      fields.add("private final Past " + name + ";");
      constructor.add(name + " = pasts[" + pasts.size() + "];");
      pasts.add(name);
    }
    if (!program.responses().isEmpty()) {
      fields.add("private final Callee[] responses;");
      constructor.add("this.responses = responses;");
    }
    if (!program.data().isEmpty()) {
      fields.add("private final Rows[] data;");
      constructor.add("this.data = data;");
    }
    block(program.constants()).forEach(code -> constructor.add(code.text()));
    return String.join("\n", fields)
        + "\n\n"
        + JavaSource.method(
            "public "
                + className
                + "(Real[] parameters, Past[] pasts, Callee[] responses, Rows[] data)",
            String.join("\n", constructor))
        + JavaSource.steps(body(program.plain()), body(program.wide()));
  }

  private String body(StepTranslator.Step step) {
    names = new JavaNames(fieldNames);
    return join(step(step));
  }

  @Override
  String place(Value value) {
    // In the wide step every value is wide, so only the constants need to say so.
    boolean marked =
        value.name != null && (value.block.depth == 0 || value.arithmetic == ValueType.EXACT);
    String name = names.fresh(wanted(value) + (marked ? value.arithmetic.suffix : ""));
    if (value.block.depth == 0) {
      // A sum's total is assigned more than once.
      fields.add(
          "private "
              + (value.loop == null ? "final " : "")
              + value.arithmetic.type
              + " "
              + name
              + ";");
    }
    return name;
  }

  private String wanted(Value value) {
    if (value.name != null) {
      return value.name;
    }
    if (value.form == ExpressionForm.METHOD
        && value.operands.getFirst().form == ExpressionForm.PAST) {
      Value time = value.operands.getLast();
      boolean present =
          (time.form == ExpressionForm.CALL ? time.operands.getFirst() : time).text.equals("n");
      return pasts.get(Integer.parseInt(value.operands.getFirst().text))
          + (present ? "Now" : "Then");
    }
    return switch (value.form) {
      case SUM -> "sum";
      case CALL, METHOD ->
          switch (value.text) {
            case "with" -> "table";
            case "exact", "plain", "wide", "whole", "Wide.of" -> converted(value);
            case "plus", "minus", "times", "over", "negate" ->
                value.block.depth == 0 ? "constant" : "term";
            default -> value.block.depth == 0 ? "constant" : value.text + "Value";
          };
      default -> "term";
    };
  }

  /** A literal is called after its digits: c0_25. */
  private static String converted(Value value) {
    Value inner = value.operands.getFirst();
    if (inner.form == ExpressionForm.ATOM && value.block.depth == 0) {
      return (value.arithmetic == ValueType.EXACT ? "exact" : "c")
          + inner.text.replace("\"", "").replace("Exact.", "");
    }
    return value.block.depth == 0 ? "constant" : inner.text.equals("n") ? "time" : "term";
  }

  @Override
  void release(String index) {
    names.release(index);
  }

  @Override
  String declaration(Value value, String place) {
    return value.block.depth == 0 ? place : value.arithmetic.type + " " + place;
  }

  @Override
  String past(int variable) {
    return pasts.get(variable);
  }

  @Override
  List<Code> fit(List<Code> statements) {
    return statements;
  }
}
