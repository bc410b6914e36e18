package org.lagoon.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.analysis.internal.plugin.ExtensionDeclaration;
import org.lagoon.analysis.internal.plugin.ExtensionReader;
import org.lagoon.core.internal.plugin.Plugin;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.dsl.internal.scoping.ResponseLibrary;

/** What {@code lagoon plugins list} prints. */
final class PluginList {

  private PluginList() {}

  static String of(Engines engines) {
    var text = new StringBuilder();
    var problems = new ArrayList<>(engines.audit());
    for (Plugin plugin : engines.plugins().all()) {
      var lines = new ArrayList<>(offers(plugin, engines));
      problems.stream()
          .filter(problem -> problem.plugin().equals(plugin.name()))
          .forEach(problem -> lines.add("broken: " + problem.reason()));
      problems.removeIf(problem -> problem.plugin().equals(plugin.name()));
      if (!lines.isEmpty() || !plugin.isBuiltIn()) {
        String version = plugin.version().isEmpty() ? "" : " " + plugin.version();
        append(
            text,
            plugin.name()
                + version
                + " ("
                + plugin.file().map(Path::toString).orElse("built in")
                + ")",
            lines);
      }
    }
    problems.forEach(
        problem -> append(text, problem.plugin(), List.of("broken: " + problem.reason())));
    return text.toString();
  }

  private static List<String> offers(Plugin plugin, Engines engines) {
    ResponseLibrary responses = engines.reader().responses();
    Stream<String> working =
        responses.declared().stream()
            .filter(
                response -> response.plugin().equals(plugin.name()) && responses.works(response))
            .map(ResponseDeclaration::definition);
    Stream<String> theorems =
        engines.theorems().stream()
            .filter(theorem -> theorem.plugin().equals(plugin.name()))
            .flatMap(
                theorem ->
                    theorem
                        .attribute("id")
                        .map(
                            id ->
                                "theorem "
                                    + id
                                    + theorem
                                        .attribute("title")
                                        .map(title -> ": " + title)
                                        .orElse(""))
                        .stream());
    Stream<String> others =
        Stream.of(ExtensionReader.values())
            .flatMap(point -> point.declared(engines.plugins()).stream())
            .filter(one -> one.contribution().plugin().equals(plugin.name()))
            .map(PluginList::line);
    return Stream.of(working, theorems, others).flatMap(lines -> lines).toList();
  }

  private static String line(ExtensionDeclaration one) {
    return one.contribution().element()
        + " "
        + one.name()
        + ": "
        + (one.description().isEmpty() ? one.title() : one.description());
  }

  private static void append(StringBuilder text, String heading, List<String> lines) {
    text.append(printable(heading)).append('\n');
    lines.forEach(line -> text.append("  ").append(printable(line)).append('\n'));
  }

  private static String printable(String line) {
    return line.replaceAll("\\p{Cc}+", " ");
  }
}
