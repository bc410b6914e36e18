package org.lagoon.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lagoon.core.internal.file.AtomicFile;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.TextFile;
import org.lagoon.core.internal.plugin.PluginArchive;
import org.lagoon.core.internal.response.ResponseDraft;
import org.lagoon.core.internal.response.SampleModel;

/** The folder that {@code lagoon plugins new} makes. */
record PluginTemplate(String plugin, boolean java) {
  private static final List<String> ARGUMENTS = List.of("prey", "most", "half");
  private static final String FORMULA = "most*prey/(half + prey)";

  private static final String CLASS =
      """
      package responses;

      import java.util.Optional;
      import java.util.OptionalDouble;
      import org.lagoon.core.Interval;
      import org.lagoon.core.Response;

      /**
       * most * prey / (half + prey). Only value() is needed. When you change it, change the other
       * methods too, or delete them: proofs rely on the enclosures.
       */
      public final class NAME implements Response {
        @Override
        public double value(double... arguments) {
          double prey = arguments[0];
          double most = arguments[1];
          double half = arguments[2];
          return most * (prey / (half + prey));
        }

        @Override
        public OptionalDouble derivative(int position, double... arguments) {
          double prey = arguments[0];
          double most = arguments[1];
          double half = arguments[2];
          double total = half + prey;
          return OptionalDouble.of(
              switch (position) {
                case 0 -> most * half / (total * total);
                case 1 -> prey / total;
                default -> -most * prey / (total * total);
              });
        }

        @Override
        public Optional<Interval> enclosure(Interval... box) {
          Interval prey = box[0];
          Interval most = box[1];
          Interval half = box[2];
          if (prey.low() < 0 || half.low() <= 0) {
            return Optional.empty();
          }
          // The share is at most 1, which bounds it even where the prey has no bound.
          return Optional.of(most.times(prey.over(half.plus(prey)).min(Interval.ONE)));
        }

        @Override
        public Optional<Interval> derivativeEnclosure(int position, Interval... box) {
          Interval prey = box[0];
          Interval most = box[1];
          Interval half = box[2];
          if (prey.low() < 0 || half.low() <= 0) {
            return Optional.empty();
          }
          Interval total = half.plus(prey);
          return Optional.of(
              switch (position) {
                case 0 -> most.times(half).over(total.times(total));
                case 1 -> prey.over(total);
                default -> most.times(prey).over(total.times(total)).negate();
              });
        }
      }
      """;

  /** The plug-in's name as a name of the language: slow-start gives slowStart. */
  String response() {
    return Pattern.compile("[.-]+(.?)")
        .matcher(plugin)
        .replaceAll(joint -> Matcher.quoteReplacement(joint.group(1).toUpperCase(Locale.ROOT)));
  }

  String model() {
    return plugin + ".lag";
  }

  /** The file that an author edits first. */
  String source() {
    return java ? "src/responses/" + className() + ".java" : PluginArchive.XML;
  }

  /** A plug-in with this one's names, by which they can be checked before anything is written. */
  PluginArchive names() {
    return draft("formula", FORMULA).archive(plugin);
  }

  void write(Path folder) throws FileProblem {
    var files =
        new HashMap<>(
            (java ? draft("class", "responses." + className()) : draft("formula", FORMULA))
                .files(plugin));
    files.put(model(), SampleModel.of(response(), ARGUMENTS, Map.of()));
    files.put(
        "README.md",
        readme(plugin, "response `" + response() + "`", source(), "lagoon run " + model()));
    if (java) {
      files.put(source(), CLASS.replace("NAME", className()));
    }
    write(folder, files, _ -> {});
  }

  /** Makes a folder beside its place, builds and checks its jar, and then moves it there. */
  static void write(Path folder, Map<String, String> files, Consumer<PluginArchive> check)
      throws FileProblem {
    AtomicFile.requireWritable(folder);
    Path draft = folder.resolveSibling(".lagoon-" + UUID.randomUUID() + ".tmp");
    try {
      try {
        for (var file : files.entrySet()) {
          Files.createDirectories(draft.resolve(file.getKey()).getParent());
          new TextFile(file.getValue()).write(draft.resolve(file.getKey()));
        }
        PluginArchive archive = new PluginSources(draft).pack();
        check.accept(archive);
        AtomicFile.write(draft.resolve(folder.getFileName() + ".jar"), archive::writeTo);
        Files.move(draft, folder);
        AtomicFile.syncFolder(folder.toAbsolutePath().resolveSibling(""));
      } finally {
        if (Files.exists(draft)) {
          PluginSources.delete(draft);
        }
      }
    } catch (IOException e) {
      throw FileProblem.of("make", folder, e);
    }
  }

  private ResponseDraft draft(String attribute, String body) {
    return new ResponseDraft(
        response(),
        String.join(", ", ARGUMENTS),
        attribute,
        body,
        "Intake rises to its greatest value, most, and is half of that where prey = half.",
        "");
  }

  private String className() {
    String name = response().replaceAll("[^A-Za-z0-9]", "").replaceFirst("^\\d+", "");
    return name.isEmpty()
        ? "MyResponse"
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Response";
  }

  static String readme(String plugin, String subject, String source, String command) {
    return """
        # %1$s

        A plug-in for Lagoon, with the %2$s. Edit `%3$s`, and then, in this folder:

            lagoon plugins install .
            %4$s

        `lagoon plugins build .` writes `%1$s.jar` anew, which others can install.
        The guide is in the workbench, under Help > Plug-ins.
        """
        .formatted(plugin, subject, source, command);
  }
}
