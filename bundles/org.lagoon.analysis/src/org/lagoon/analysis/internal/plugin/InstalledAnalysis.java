package org.lagoon.analysis.internal.plugin;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.lagoon.analysis.Analysis;
import org.lagoon.analysis.AnalysisResult;
import org.lagoon.analysis.LagoonException;
import org.lagoon.analysis.Model;
import org.lagoon.analysis.Monitor;
import org.lagoon.core.internal.plugin.PluginFailure;

/** A plug-in's analysis, loaded, and with its options checked. */
public record InstalledAnalysis(
    ExtensionDeclaration declaration, Analysis code, List<Analysis.Option> options) {
  private static final int MOST_OPTIONS = 30;

  /** The flags that the command of every analysis has. */
  private static final Set<String> COMMON =
      Set.of("set", "plugins", "out", "plot", "json", "csv", "table", "figure", "help", "version");

  /**
   * This runs the plug-in's code.
   *
   * @throws PluginFailure if the class or its options are at fault
   */
  public static InstalledAnalysis load(ExtensionDeclaration declaration) {
    Analysis code = declaration.contribution().create("class", Analysis.class);
    List<Analysis.Option> options;
    try {
      // The list itself may be the plug-in's code.
      List<Analysis.Option> given = declaration.call(code::options);
      options =
          declaration.call(() -> List.copyOf(given.stream().limit(MOST_OPTIONS + 1).toList()));
    } catch (InapplicableException _) {
      throw declaration.failure("must give its options for any model");
    }
    if (options.size() > MOST_OPTIONS) {
      throw declaration.failure("has more than " + MOST_OPTIONS + " options");
    }
    var names = new HashSet<String>();
    for (Analysis.Option option : options) {
      String name = option.name();
      if (!name.matches(ExtensionReader.NAME)) {
        throw declaration.failure(
            "has the option \"" + name + "\", whose name " + ExtensionReader.NAME_RULE);
      }
      if (COMMON.contains(name) || !names.add(name)) {
        throw declaration.failure("has the option " + name + ", whose name is taken");
      }
    }
    return new InstalledAnalysis(declaration, code, options);
  }

  /**
   * A result that is not empty.
   *
   * @throws PluginFailure if the plug-in is at fault
   * @throws InapplicableException if it has no result for this model
   * @throws LagoonException if the model is at fault
   */
  public AnalysisResult run(Model model, Analysis.Values values, Monitor monitor) {
    AnalysisResult result =
        declaration.call(
            () -> code.run(model, values, monitor), thrown -> isExpected(thrown, monitor));
    // What was cut short is no result.
    if (monitor.isCancelled()) {
      throw new CancellationException();
    }
    if (result.paragraphs().isEmpty() && result.tables().isEmpty() && result.plots().isEmpty()) {
      throw declaration.failure("returned no text, table or plot");
    }
    return result;
  }

  /** Whether something other than the analysis is the cause. */
  private static boolean isExpected(RuntimeException thrown, Monitor monitor) {
    return thrown instanceof PluginFailure
        || thrown instanceof InapplicableException
        || (thrown instanceof CancellationException && monitor.isCancelled())
        || (thrown instanceof LagoonException mistakes && !mistakes.problems().isEmpty());
  }
}
