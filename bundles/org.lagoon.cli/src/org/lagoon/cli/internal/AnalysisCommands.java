package org.lagoon.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lagoon.analysis.internal.plugin.ExtensionDeclaration;
import org.lagoon.analysis.internal.plugin.ExtensionReader;
import org.lagoon.analysis.internal.plugin.InstalledAnalysis;
import org.lagoon.core.internal.plugin.Plugin;
import org.lagoon.core.internal.plugin.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** Makes commands of the plug-ins' analyses. */
final class AnalysisCommands {
  private static final String PLUGINS = "--plugins";

  private AnalysisCommands() {}

  /**
   * A built-in command does not wait for this. Only the analysis that is called has its class
   * loaded; the others are there to be listed.
   */
  static void addTo(CommandLine commands, Console console, List<String> args) {
    String word = args.isEmpty() ? "ide" : args.getFirst();
    if (commands.getSubcommands().containsKey(word) || Set.of("--version", "-V").contains(word)) {
      return;
    }
    Plugins plugins =
        console.pluginFolder().load(Plugin.onClassPath(), PluginOptions.jarsIn(folders(args)));
    for (ExtensionDeclaration declaration : ExtensionReader.ANALYSES.declared(plugins)) {
      CommandSpec command =
          declaration.name().equals(word)
              ? new AnalysisCommand(console, InstalledAnalysis.load(declaration)).spec()
              : CommandSpec.create();
      String description = declaration.description();
      command
          .usageMessage()
          .description(
              AnalysisCommand.literal(description.isEmpty() ? declaration.title() : description));
      commands.addSubcommand(declaration.name(), new CommandLine(command));
    }
    if (!commands.getSubcommands().containsKey(word)) {
      // The command may be in a jar that cannot be read.
      plugins.problems().forEach(problem -> console.warn(problem.message()));
    }
  }

  /** The values of --plugins, which are needed before the command line can be parsed. */
  private static List<Path> folders(List<String> args) {
    var folders = new ArrayList<Path>();
    try {
      for (int i = 0; i < args.size() && !args.get(i).equals("--"); i++) {
        if (args.get(i).startsWith(PLUGINS + "=")) {
          folders.add(UsageErrors.path(args.get(i).substring(PLUGINS.length() + 1)));
        } else if (args.get(i).equals(PLUGINS) && i + 1 < args.size()) {
          folders.add(UsageErrors.path(args.get(i + 1)));
        }
      }
    } catch (TypeConversionException mistake) {
      throw CommandFailure.usage(PLUGINS + ": " + mistake.getMessage());
    }
    return folders;
  }
}
