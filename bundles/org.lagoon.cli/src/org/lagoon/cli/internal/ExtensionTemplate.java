package org.lagoon.cli.internal;

import java.util.Locale;
import java.util.Map;
import org.lagoon.analysis.internal.plugin.ExtensionReader;
import org.lagoon.core.internal.plugin.PluginArchive;

/** The files that {@code lagoon plugins new} makes for an analysis or a measure. */
record ExtensionTemplate(String plugin, ExtensionReader point) {
  private static final String ANALYSIS =
      """
      package example;

      import java.util.Arrays;
      import java.util.List;
      import java.util.stream.IntStream;
      import org.lagoon.analysis.Analysis;
      import org.lagoon.analysis.AnalysisResult;
      import org.lagoon.analysis.Model;
      import org.lagoon.analysis.Monitor;
      import org.lagoon.analysis.RunRequest;
      import org.lagoon.analysis.Trajectory;
      import org.lagoon.proof.NotApplicable;

      /** The mean of each variable over a run. */
      public final class MyAnalysis implements Analysis {
        @Override
        public List<Option> options() {
          return List.of(Option.whole("steps", 100, 1, 10_000, "The length of the run."));
        }

        @Override
        public AnalysisResult run(Model model, Values options, Monitor monitor) {
          Trajectory run = model.run(RunRequest.steps(options.whole("steps")), monitor);
          if (run.stop().isPresent()) {
            throw new NotApplicable(run.stop().get().message());
          }
          var result = new AnalysisResult().text("A run of " + model.name() + ".");
          var table = result.table("Means", "variable", "mean");
          var plot = result.plot("The run", "time", "value");
          double[] times = IntStream.range(0, run.size()).asDoubleStream().toArray();
          for (String variable : model.variables()) {
            double[] values = run.values(variable);
            table.row(variable, Arrays.stream(values).average().orElseThrow());
            plot.line(variable, times, values);
          }
          return result;
        }
      }
      """;

  private static final String MEASURE =
      """
      package example;

      import java.util.Arrays;
      import java.util.List;
      import org.lagoon.analysis.SweepMeasure;

      /** The mean of each variable over the kept states. */
      public final class MyMeasure implements SweepMeasure {
        @Override
        public List<String> names(List<String> variables) {
          return variables.stream().map(variable -> variable + "_mean").toList();
        }

        @Override
        public double[] measure(States kept) {
          return kept.variables().stream()
              .mapToDouble(variable -> Arrays.stream(kept.values(variable)).average().orElseThrow())
              .toArray();
        }
      }
      """;

  private static final String MODEL =
      """
      param r = 2.3 in 0.1..4
      x(n+1) = x(n)*exp(r*(1 - x(n)))
      init x = 0.5
      """;

  /** The plug-in's name as a command or a measure: My.Means gives my-means. */
  String name() {
    return plugin.toLowerCase(Locale.ROOT).replaceAll("[._]", "-");
  }

  String model() {
    return plugin + ".lag";
  }

  /** The file that an author edits first. */
  String source() {
    return "src/example/" + className() + ".java";
  }

  /** The command that tries it on a model. */
  String command(String model) {
    return switch (point) {
      case ANALYSES -> "lagoon " + name() + " " + model;
      case MEASURES -> "lagoon sweep " + model + " --vary r=1:3:21 --measure " + name();
    };
  }

  /** By their paths in the folder. Throws a {@code PluginFailure} for a bad name. */
  Map<String, String> files() {
    PluginArchive.requireName(plugin, plugin);
    return Map.of(
        PluginArchive.MANIFEST,
        PluginArchive.manifest(plugin, "org.lagoon.analysis, org.lagoon.proof"),
        PluginArchive.XML,
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <plugin>
          <extension point="%s">
            <%s name="%s" class="example.%s"
                title="Means" description="The mean of each variable."/>
          </extension>
        </plugin>
        """
            .formatted(point.id(), point.element(), name(), className()),
        source(),
        point == ExtensionReader.ANALYSES ? ANALYSIS : MEASURE,
        model(),
        MODEL,
        "README.md",
        PluginTemplate.readme(
            plugin, point.element() + " `" + name() + "`", source(), command(model())));
  }

  private String className() {
    return point == ExtensionReader.ANALYSES ? "MyAnalysis" : "MyMeasure";
  }
}
