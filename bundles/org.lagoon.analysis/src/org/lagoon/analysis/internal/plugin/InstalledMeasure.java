package org.lagoon.analysis.internal.plugin;

import java.util.List;
import java.util.Set;
import org.lagoon.analysis.SweepMeasure;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.plugin.PluginText;

/** A plug-in's measure, loaded, with the names of its numbers for one model. */
public record InstalledMeasure(
    ExtensionDeclaration declaration, SweepMeasure code, List<String> names) {
  private static final int MOST_NAMES = 10_000;
  private static final int LONGEST_NAME = 100;

  /**
   * This runs the plug-in's code.
   *
   * @throws PluginFailure if the class or its names are at fault
   * @throws InapplicableException if it cannot measure such a model
   */
  public static InstalledMeasure load(ExtensionDeclaration declaration, List<String> variables) {
    SweepMeasure code = declaration.contribution().create("class", SweepMeasure.class);
    List<String> given = declaration.call(() -> code.names(List.copyOf(variables)));
    // The list itself may be the plug-in's code.
    List<String> names =
        declaration.call(
            () -> given.stream().limit(MOST_NAMES + 1).map(PluginText::printable).toList());
    if (names.isEmpty()
        || names.size() > MOST_NAMES
        || Set.copyOf(names).size() < names.size()
        || names.stream().anyMatch(name -> name.isBlank() || name.length() > LONGEST_NAME)) {
      throw declaration.failure(
          "must give from 1 to 10,000 different names, each of 1 to 100 characters");
    }
    return new InstalledMeasure(declaration, code, names);
  }

  /** A number for each name. */
  public double[] measure(SweepMeasure.States kept) {
    double[] numbers = declaration.call(() -> code.measure(kept));
    if (numbers.length != names.size()) {
      throw declaration.failure(
          "returned " + numbers.length + " numbers for " + names.size() + " names");
    }
    return numbers;
  }
}
