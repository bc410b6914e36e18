package org.lagoon.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.analysis.internal.plugin.ExtensionReader;
import org.lagoon.core.internal.file.AtomicFile;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.plugin.Plugin;
import org.lagoon.core.internal.plugin.PluginArchive;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.plugin.PluginInstaller;
import org.lagoon.core.internal.plugin.PluginProblem;
import org.lagoon.dsl.internal.ModelReader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lagoon plugins}. */
@Command(name = "plugins", description = "List, make, install and remove plug-ins.")
final class PluginsCommand implements Callable<Integer> {
  private PluginsCommand() {}

  static CommandLine of(Console console) {
    return new CommandLine(new PluginsCommand())
        .addSubcommand(new Listing(console))
        .addSubcommand(new New(console))
        .addSubcommand(new Build(console))
        .addSubcommand(new Install(console))
        .addSubcommand(new Remove(console));
  }

  @Override
  public Integer call() {
    throw CommandFailure.usage(
        "plugins needs one of list, new, build, install and remove\n  See lagoon plugins --help.");
  }

  private static PluginInstaller installer(Console console) {
    var engines = new Engines(new ModelReader());
    return new PluginInstaller(
        console.pluginFolder(), Plugin.onClassPath(), plugins -> engines.with(plugins).audit());
  }

  private static CommandFailure refusal(String what, String reasons) {
    return new CommandFailure(
        LagoonCommand.BAD_MODEL_OR_FILE, what + "\n" + reasons.indent(2).stripTrailing());
  }

  private static void requireSound(Console console, PluginArchive archive, String otherwise) {
    List<PluginProblem> objections = installer(console).objections(archive);
    if (!objections.isEmpty()) {
      throw refusal(
          otherwise,
          objections.stream().map(PluginProblem::message).collect(Collectors.joining("\n")));
    }
  }

  /** A path as it must be typed in a shell. */
  private static String typed(Path path) {
    String text = path.toString();
    return text.matches("[\\p{L}\\p{N}_./+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  @Command(name = "list", description = "Show each plug-in with what it adds.")
  private static final class Listing implements Callable<Integer> {
    @Mixin private final PluginOptions plugins;
    private final Console console;

    Listing(Console console) {
      this.console = console;
      this.plugins = new PluginOptions(console);
    }

    @Override
    public Integer call() throws IOException {
      String text = PluginList.of(plugins.quietEngines());
      console.write(null, out -> out.write(text.getBytes(UTF_8)));
      console.tell("Plug-ins are installed in " + console.pluginFolder().path() + ".\n");
      return LagoonCommand.DONE;
    }
  }

  @Command(
      name = "new",
      description =
          "Make a folder with a plug-in that works as it stands, and a model that uses it.")
  private static final class New implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "The new folder, which also names the plug-in.")
    private Path folder = Path.of("");

    @Option(names = "--java", description = "Write the response in Java, not as a formula.")
    private boolean java;

    @Option(names = "--analysis", description = "Start an analysis: a command and a view.")
    private boolean analysis;

    @Option(names = "--measure", description = "Start a measure for sweeps.")
    private boolean measure;

    private final Console console;

    New(Console console) {
      this.console = console;
    }

    @Override
    public Integer call() throws IOException {
      if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
        throw new FileProblem("make", folder, "it exists already");
      }
      if (analysis && measure) {
        throw CommandFailure.usage("give --analysis or --measure, not both");
      }
      if (analysis || measure) {
        startExtension();
      } else {
        startResponse();
      }
      return LagoonCommand.DONE;
    }

    private void startExtension() throws FileProblem {
      var template =
          new ExtensionTemplate(
              folder.getFileName().toString(),
              analysis ? ExtensionReader.ANALYSES : ExtensionReader.MEASURES);
      PluginTemplate.write(
          folder,
          template.files(),
          archive -> requireSound(console, archive, "nothing was made; choose another name"));
      console.tell(
          "Made %s, with the %s %s. Edit %s, and then:\n  lagoon plugins install %s\n  %s\n"
              .formatted(
                  folder,
                  template.point().element(),
                  template.name(),
                  folder.resolve(template.source()),
                  typed(folder),
                  template.command(typed(folder.resolve(template.model())))));
    }

    private void startResponse() throws FileProblem {
      var template = new PluginTemplate(folder.getFileName().toString(), java);
      requireSound(console, template.names(), "nothing was made; choose another name");
      template.write(folder);
      console.tell(
          """
          Made %s, with the response %s. Edit %s, and then:
            lagoon plugins install %s
            lagoon run %s
          """
              .formatted(
                  folder,
                  template.response(),
                  folder.resolve(template.source()),
                  typed(folder),
                  typed(folder.resolve(template.model()))));
    }
  }

  @Command(
      name = "build",
      description = "Compile and check a plug-in's folder, and put its jar there.")
  private static final class Build implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "The folder that has plugin.xml.")
    private Path folder = Path.of("");

    private final Console console;

    Build(Console console) {
      this.console = console;
    }

    @Override
    public Integer call() throws IOException {
      PluginArchive archive = new PluginSources(folder).pack();
      requireSound(console, archive, "no jar was built");
      Path jar = folder.resolve(archive.name() + ".jar");
      AtomicFile.write(jar, archive::writeTo);
      console.tell("Built " + jar + ".\n");
      return LagoonCommand.DONE;
    }
  }

  @Command(
      name = "install",
      description =
          "Check a plug-in and install it, in place of any of the same name. One in Java runs with your rights.")
  private static final class Install implements Callable<Integer> {
    @Parameters(
        paramLabel = "JAR",
        description = "A jar, or a plug-in's folder, which is built first.")
    private Path jar = Path.of("");

    private final Console console;

    Install(Console console) {
      this.console = console;
    }

    @Override
    public Integer call() throws IOException {
      try {
        var sources = new PluginSources(jar.toAbsolutePath().resolveSibling(""));
        PluginArchive archive =
            Files.isDirectory(jar) ? new PluginSources(jar).pack() : PluginArchive.read(jar);
        boolean replaced = installer(console).install(archive);
        console.tell((replaced ? "Replaced " : "Installed ") + archive.name() + ".\n");
        if (Files.isRegularFile(jar) && sources.isNewerThan(jar)) {
          console.tell(
              "lagoon: warning: the sources beside "
                  + jar
                  + " are newer than it; install their folder to use them\n");
        }
        return LagoonCommand.DONE;
      } catch (PluginInstaller.Refusal refusal) {
        throw refusal("nothing was installed", refusal.reasons());
      } catch (PluginFailure failure) {
        throw refusal("nothing was installed", failure.problem().message());
      }
    }
  }

  @Command(name = "remove", description = "Remove an installed plug-in.")
  private static final class Remove implements Callable<Integer> {
    @Parameters(paramLabel = "NAME", description = "Its name in the list, or its jar's.")
    private String name = "";

    private final Console console;

    Remove(Console console) {
      this.console = console;
    }

    @Override
    public Integer call() throws FileProblem {
      try {
        List<PluginProblem> caused = installer(console).remove(name);
        console.tell("Removed " + name + ".\n");
        caused.forEach(problem -> console.tell("lagoon: warning: " + problem.message() + "\n"));
        return LagoonCommand.DONE;
      } catch (PluginInstaller.Refusal refusal) {
        throw new CommandFailure(LagoonCommand.BAD_MODEL_OR_FILE, refusal.reasons());
      }
    }
  }
}
