package org.lagoon.report.internal.writer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lagoon.analysis.internal.check.CheckResult;
import org.lagoon.analysis.internal.run.Solution;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.report.internal.document.Block;
import org.lagoon.report.internal.document.LongRunDocument;
import org.lagoon.report.internal.plot.BoundsBand;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.report.internal.plot.TimeSeries;

/**
 * The runs that illustrate the verdicts, and their plots.
 *
 * @param solutions none if the model has no history
 */
public record ReportRuns(CheckResult verdicts, List<Solution> solutions) {
  private static final int MOST_FIGURES = 6;
  private static final int MOST_VARIABLES = 15;

  /** Values that span more decades than this are drawn on a log axis. */
  private static final double LINEAR_DECADES = 1.5;

  Instance instance() {
    return verdicts.instance();
  }

  LongRun longRun() {
    return verdicts.longRun();
  }

  String title() {
    return LongRunDocument.title(instance());
  }

  /** Why the first run that ended early did so. */
  public Optional<Diagnostic> stop() {
    return solutions.stream().flatMap(solution -> solution.outcome().stop().stream()).findFirst();
  }

  /** The variables in one chart. */
  public Plot plot() {
    return plot(first(MOST_VARIABLES), false).titled(title());
  }

  private Plot plot(List<Integer> variables, boolean log) {
    return TimeSeries.of(instance().system(), solutions, variables, log)
        .with(BoundsBand.of(verdicts, variables, log));
  }

  private List<Integer> first(int most) {
    return IntStream.range(0, Math.min(most, instance().reaches().size())).boxed().toList();
  }

  /** A chart for each variable, since bands are too thin on a shared axis. */
  List<Block> blocks() {
    if (solutions.isEmpty()) {
      return List.of();
    }
    var blocks = new ArrayList<Block>();
    blocks.add(new Block.Heading(2, "Simulation"));
    blocks.add(new Block.Paragraph(Block.Role.BODY, introduction()));
    for (int i = 0; i < solutions.size(); i++) {
      blocks.add(new Block.Paragraph(Block.Role.DETAIL, history(i)));
    }
    for (int variable : first(MOST_FIGURES)) {
      Plot plot = plot(List.of(variable), needsLogAxis(variable));
      blocks.add(
          new Block.Figure(
              plot.titled(""),
              "The course of "
                  + longRun().variables().get(variable)
                  + (plot.bands().isEmpty() ? "." : ". " + BoundsBand.MEANING)));
    }
    if (solutions.size() > 1) {
      Plot distance =
          TimeSeries.separation(instance().system(), solutions.get(0), solutions.get(1));
      if (Arrays.stream(distance.series().getFirst().y()).anyMatch(Double::isFinite)) {
        blocks.add(
            new Block.Figure(
                distance.titled(""),
                "The sum of the variables' absolute differences between two solutions."));
      }
    }
    return blocks;
  }

  private String introduction() {
    return "The plots illustrate the verdicts, and prove nothing."
        + (instance().reaches().size() > MOST_FIGURES
            ? " They show the first " + MOST_FIGURES + " variables."
            : "")
        + stop().map(stop -> " Note that " + stop.message() + ".").orElse("")
        + (instance().starts().size() > solutions.size()
            ? " The runs start from the first " + solutions.size() + " histories:"
            : solutions.size() > 1
                ? " The runs start from these histories:"
                : " The run starts from this history:");
  }

  private String history(int position) {
    DifferenceSystem system = instance().system();
    return (solutions.size() > 1 ? solutions.get(position).name() + ": " : "")
        + system.histories().get(position).entries().stream()
            .map(entry -> entry.span().in(system.source().text()).replaceAll("\\s+", " "))
            .collect(Collectors.joining(", "));
  }

  private boolean needsLogAxis(int variable) {
    DoubleSummaryStatistics decades =
        solutions.stream()
            .flatMapToDouble(
                run ->
                    IntStream.range(0, run.size())
                        .mapToDouble(time -> run.at(variable, time).log10().toDouble()))
            .summaryStatistics();
    double span = decades.getMax() - decades.getMin();
    return Double.isFinite(span) && span > LINEAR_DECADES;
  }
}
