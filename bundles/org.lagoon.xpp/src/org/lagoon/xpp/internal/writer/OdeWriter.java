package org.lagoon.xpp.internal.writer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.InitialHistory;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.LagsRead;

/** Lays out one XPPAUT file. */
final class OdeWriter {
  private static final int WIDTH = 90;
  private static final int MOST_COMMENTS = 30;

  private final Instance instance;
  private final DifferenceSystem system;
  private final FormulaUsage usage;
  private final XppNames names;
  private final FormulaSplitter parts;
  private final XppTranslator translation;
  private final List<String> constants = new ArrayList<>();
  private final List<String> derived = new ArrayList<>();
  private final List<String> equations = new ArrayList<>();
  private final List<String> beginning = new ArrayList<>();

  /**
   * Works the lines out.
   *
   * @throws XppLimits.Exceeded if the model does not fit
   */
  OdeWriter(
      Instance instance,
      InitialHistory start,
      FormulaUsage usage,
      Set<Expr> tolerant,
      boolean unrolling) {
    this.instance = instance;
    this.system = instance.system();
    this.usage = usage;
    this.names =
        new XppNames(
            Stream.concat(
                    system.variables().stream(),
                    system.parameterNames().stream().limit(XppLimits.CONSTANTS))
                .toList());
    this.parts = new FormulaSplitter(names, system.equations().size());
    this.translation = new XppTranslator(instance, usage, names, parts, tolerant, unrolling);
    IntStream.range(0, system.parameters().size()).forEach(this::addParameter);
    var pasts = new HistoryWriter(instance, start, usage, parts, translation);
    var starts = new ArrayList<String>();
    for (int variable = 0; variable < system.equations().size(); variable++) {
      String name = names.of(system.equations().get(variable).variable());
      pasts.formulaOf(variable, name).ifPresent(past -> beginning.add(name + "(0)=" + past));
      starts.add(name + "=" + pasts.startOf(variable));
    }
    // A history sets the start too, so that init must come after it.
    beginning.addAll(packed("init ", starts));
    for (DifferenceSystem.Equation equation : system.equations()) {
      XppFragment next = translation.rule(equation.next(), equation.span());
      equations.add(names.of(equation.variable()) + "(t+1)=" + next.text());
    }
  }

  /** Those that XPPAUT has no room for are written as their values. */
  private void addParameter(int position) {
    DifferenceSystem.Parameter parameter = system.parameters().get(position);
    XppFragment value =
        XppTranslator.number(instance.parameters().get(position), parameter.valueSpan());
    if (position >= XppLimits.CONSTANTS) {
      translation.define(position, value);
      return;
    }
    String name = names.of(parameter.name());
    Optional<XppFragment> formula =
        usage.isDerived(position) && derived.size() < XppLimits.DERIVED
            ? parts.whole(
                () -> translation.at(XppTranslator.TIME, parameter.value(), parameter.valueSpan()))
            : Optional.empty();
    formula.ifPresentOrElse(
        piece -> derived.add("!" + name + "=" + piece.text()),
        () -> constants.add(name + "=" + value.text()));
    translation.define(position, XppFragment.name(name));
  }

  String text(long steps, TrialRun trial) {
    return Stream.of(
            heading(),
            Stream.concat(packed("par ", constants).stream(), derived.stream()).toList(),
            parts.lines(),
            equations,
            beginning,
            options(steps, trial))
        .filter(lines -> !lines.isEmpty())
        .map(lines -> String.join("\n", lines) + "\n")
        .collect(Collectors.joining("\n"));
  }

  private List<String> heading() {
    var lines = new ArrayList<>(List.of(system.name() + ", exported from Lagoon."));
    system
        .source()
        .text()
        .lines()
        .map(String::strip)
        .takeWhile(line -> line.startsWith("//") || line.startsWith("#"))
        .limit(MOST_COMMENTS)
        .forEach(line -> lines.add(line.replaceFirst("^(?://|#)", "").strip()));
    system
        .step()
        .flatMap(step -> usage.constant(step.size()))
        .ifPresent(
            h ->
                lines.add(
                    "This is the discrete model: t counts steps of length "
                        + Numerals.of(h)
                        + "."));
    lines.addAll(packed("Renamed: ", names.changes()));
    return lines.stream().map(OdeWriter::comment).toList();
  }

  /** A backslash would make the next line part of the comment, and a long line would overflow. */
  private static String comment(String words) {
    return words
        .replace('\\', '/')
        .replaceAll("\\p{Cc}", " ")
        .codePoints()
        .limit(2 * WIDTH)
        .mapToObj(Character::toString)
        .collect(Collectors.joining("", "# ", ""))
        .stripTrailing();
  }

  private List<String> options(long steps, TrialRun trial) {
    String run =
        "@ meth=discrete, total="
            + steps
            + ", maxstor="
            + Math.max(5000, steps + 2)
            + ", bound=1e308";
    if (IntStream.range(0, system.equations().size()).anyMatch(usage::isDelayed)) {
      run +=
          ", delay="
              + instance.reaches().stream().mapToInt(LagsRead::longestLag).reduce(1, Math::max);
    }
    // XPPAUT plots in single precision.
    double low = Math.max(-1e30, 1.1 * trial.low());
    double high = Math.min(1e30, 1.1 * trial.high());
    String plot =
        "@ xp=t, yp="
            + names.of(system.equations().getFirst().variable())
            + ", xlo=0, xhi="
            + Math.max(1, steps)
            + ", ylo="
            + Numerals.rounded(low, 2)
            + ", yhi="
            + Numerals.rounded(high - low < 1e-30 ? 1 : high, 2);
    return List.of(run, plot, "done");
  }

  private static List<String> packed(String keyword, List<String> items) {
    var lines = new ArrayList<String>();
    for (String item : items) {
      if (lines.isEmpty() || lines.getLast().length() + item.length() > WIDTH) {
        lines.add(keyword + item);
      } else {
        lines.add(lines.removeLast() + ", " + item);
      }
    }
    return lines;
  }
}
