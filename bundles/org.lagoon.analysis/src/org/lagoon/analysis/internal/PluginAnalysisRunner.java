package org.lagoon.analysis.internal;

import java.util.Map;
import org.lagoon.analysis.AnalysisResult;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.analysis.internal.plugin.InstalledAnalysis;

/** Carries out a plug-in's analysis, for its command and for its view. */
public final class PluginAnalysisRunner {
  private PluginAnalysisRunner() {}

  /** The options are as they were typed, by name. See {@link InstalledAnalysis#run}. */
  public static AnalysisResult run(
      InstalledAnalysis analysis, LoadedModel model, Map<String, String> typed, Monitor monitor) {
    var values = new OptionValues(analysis.options(), typed, model.engines()::constant);
    return analysis.run(DefaultModel.checked(() -> model), values, monitor);
  }
}
