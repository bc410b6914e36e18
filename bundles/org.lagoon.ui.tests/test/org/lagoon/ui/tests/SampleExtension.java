package org.lagoon.ui.tests;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.lagoon.analysis.Analysis;
import org.lagoon.analysis.AnalysisResult;
import org.lagoon.analysis.Model;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.SweepMeasure;

/** An analysis and a measure, whose class file a test packs into a plug-in. */
public final class SampleExtension implements Analysis, SweepMeasure {
  @Override
  public List<Option> options() {
    return List.of(
        Option.whole("times", 2, 0, 9, "The factor."), Option.flag("wait", "Never ends."));
  }

  @Override
  public AnalysisResult run(Model model, Values options, Monitor monitor) {
    while (options.flag("wait")) {
      monitor.checkpoint(0, 0);
      LockSupport.parkNanos(1_000_000);
    }
    if (options.whole("times") == 0) {
      throw new IllegalStateException("nought");
    }
    double value = options.whole("times") * model.parameters().getOrDefault("r", 0.0);
    var result = new AnalysisResult().text("Multiples.");
    result.table("Products", "name", "value").row("r, multiplied", value);
    result.plot("Line", "a", "b").line("rise", new double[] {0, 1}, new double[] {0, value});
    return result;
  }

  @Override
  public List<String> names(List<String> variables) {
    return List.of("count", "twice");
  }

  @Override
  public double[] measure(States kept) {
    double[] values = kept.values("x");
    return new double[] {values.length, 2 * values[0]};
  }
}
