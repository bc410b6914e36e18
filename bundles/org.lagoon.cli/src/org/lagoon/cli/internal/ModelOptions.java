package org.lagoon.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.expression.Expr;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.TextFile;
import org.lagoon.core.internal.file.WholeFile;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.plugin.Plugins;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.Start;
import org.lagoon.dsl.internal.ConstantFormulas;
import org.lagoon.dsl.internal.DataStatements;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.dsl.internal.Reading;
import org.lagoon.dsl.internal.xpp.XppImport;
import org.lagoon.exchange.internal.account.Origins;
import org.lagoon.exchange.internal.picture.Picture;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads a model with the values of {@code --set}, and reports its diagnostics. */
final class ModelOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a parameter another value, such as r=2.5 or w=pi/6. May be repeated.")
  private List<String> settings = new ArrayList<>();

  @Mixin private final PluginOptions plugins;

  private final Console console;
  private final Set<String> warned = new HashSet<>();

  ModelOptions(Console console) {
    this.console = console;
    this.plugins = new PluginOptions(console);
  }

  /** A model without errors. */
  record Loaded(Reading reading, Instance instance) {}

  boolean hasSettings() {
    return !settings.isEmpty();
  }

  /** Tells all its diagnostics. */
  Loaded load(Path file) throws FileProblem {
    return instantiate(parse(file));
  }

  /** For a command that needs no init, or says by itself that one is missing. */
  Instance instance(Path file) throws FileProblem {
    return instantiate(read(file)).instance();
  }

  /** As {@link #instance}, for results whose form has no place to say what they are about. */
  Instance loadSayingHow(Path file) throws FileProblem {
    Instance instance = instance(file);
    Origins.discretisation(instance).ifPresent(sentence -> console.tell(sentence + "\n"));
    return instance;
  }

  private Loaded instantiate(Reading reading) {
    Reading.Checked checked = reading.instantiate(overrides());
    checked.diagnostics().forEach(diagnostic -> console.tell(diagnostic.render(reading.source())));
    return new Loaded(reading, checked.instance().orElseThrow(Failure::reported));
  }

  /**
   * The model before its parameters have values. Its diagnostics are yet to be told, and lack the
   * warning that there is no init.
   */
  Reading read(Path file) throws FileProblem {
    Reading all = parse(file);
    return new Reading(
        all.source(),
        all.model(),
        all.system(),
        all.diagnostics().stream().filter(one -> one.code() != Code.NO_HISTORY).toList());
  }

  private Reading parse(Path file) throws FileProblem {
    console.during(() -> "Reading " + file.getFileName());
    Map<String, Real> overrides = overrides();
    var source = new Source(file.toString(), TextFile.read(file).text());
    Reading reading = reader().read(source);
    if (reading.system().isEmpty() && XppImport.hasItsExtension(file)) {
      throw new FileProblem(
          "read",
          file,
          "it is for XPPAUT; make a model of it with lagoon import FILE --out MODEL.lag");
    }
    for (String name : overrides.keySet()) {
      reading
          .system()
          .map(DifferenceSystem::parameterNames)
          .filter(names -> !names.contains(name))
          .ifPresent(
              names -> {
                throw Failure.noSuch("parameter", name, names);
              });
    }
    return reading;
  }

  /** The history of this name, or else the first. */
  Start start(Instance instance, @Nullable String init) {
    DifferenceSystem system = instance.system();
    if (instance.starts().isEmpty()) {
      console.tell(
          new Diagnostic(
                  Code.NOTHING_TO_START_FROM,
                  system.equations().getFirst().span(),
                  "a run needs an init to start from")
              .render(system.source()));
      throw Failure.reported();
    }
    int position = init == null ? 0 : system.historyNames().indexOf(init);
    if (position < 0) {
      throw Failure.noSuch("history", String.valueOf(init), system.historyNames());
    }
    return instance.starts().get(position);
  }

  Map<String, Real> overrides() {
    var overrides = new LinkedHashMap<String, Real>();
    forEachSetting(
        (name, text) -> overrides.put(name, constant("--set " + name + "=" + text, text)));
    return overrides;
  }

  /** The formulas of the {@link #overrides}, for proofs. */
  Map<String, Expr> formulas() {
    var texts = new HashMap<String, String>();
    forEachSetting(texts::put);
    return ConstantFormulas.of(reader(), texts);
  }

  private void forEachSetting(BiConsumer<String, String> nameAndText) {
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank()) {
        throw Failure.usage("--set takes NAME=VALUE, not '" + setting + "'");
      }
      nameAndText.accept(parts[0].strip(), parts[1]);
    }
  }

  /** The value of a formula that came with a flag. */
  Real constant(String flag, String formula) {
    Real value =
        reader()
            .constant(formula)
            .orElseThrow(() -> Failure.usage(flag + ": '" + formula + "' is not a finite number"));
    // A flag is read more than once, and warned of once.
    ModelReader.constantWarnings(formula).stream()
        .map(warning -> warning.render(new Source(flag, formula)))
        .filter(warned::add)
        .forEach(console::tell);
    return value;
  }

  /** The built-in plug-ins, the installed ones, and those of {@code --plugins}. */
  Plugins plugins() {
    return reader().plugins();
  }

  private ModelReader reader() {
    return plugins.reader();
  }

  /** As {@link #checkOutput}, for the files of {@code --out} and {@code --plot}. */
  static void checkOutputs(@Nullable Path out, @Nullable Path plot, Path model) throws IOException {
    if (plot != null && Picture.of(plot).isEmpty()) {
      throw Failure.usage("--plot takes a name that ends in .png or .svg, not '" + plot + "'");
    }
    if (plot != null
        && out != null
        && plot.toAbsolutePath().normalize().equals(out.toAbsolutePath().normalize())) {
      throw Failure.usage("--out and --plot name the same file");
    }
    checkOutput(out, model);
    checkOutput(plot, model);
  }

  /** Refuses an output that would fail at the end, or would replace the model or its data. */
  static void checkOutput(@Nullable Path output, Path model) throws IOException {
    if (output != null) {
      if (Files.isRegularFile(output) && Files.exists(model) && Files.isSameFile(output, model)) {
        throw Failure.usage("writing to " + output + " would replace the model");
      }
      if (Files.isRegularFile(output) && Files.isRegularFile(model)) {
        for (Path data :
            DataStatements.files(new Source(model.toString(), TextFile.read(model).text()))) {
          if (Files.exists(data) && Files.isSameFile(output, data)) {
            throw Failure.usage("writing to " + output + " would replace the model's data");
          }
        }
      }
      WholeFile.requireWritable(output);
    }
  }
}
