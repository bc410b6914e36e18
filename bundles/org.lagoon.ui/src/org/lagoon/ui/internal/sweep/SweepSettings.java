package org.lagoon.ui.internal.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lagoon.analysis.internal.plugin.ExtensionDeclaration;
import org.lagoon.analysis.internal.plugin.ExtensionReader;
import org.lagoon.analysis.internal.sweep.Sweep;
import org.lagoon.analysis.internal.sweep.SweepQuantity;
import org.lagoon.core.internal.CallStack;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.SliderScale;
import org.lagoon.ui.internal.session.ModelSession;
import org.lagoon.ui.internal.session.ValidatedText;

/**
 * What the Sweep view is set to for one model. What is not chosen, or is gone, has a default.
 *
 * @param measure the quantity's word, or the name of a plug-in's measure
 * @param variable the position of the variable, or of the plug-in's number, that is drawn
 */
record SweepSettings(
    VariedRange across,
    Optional<VariedRange> upward,
    SweepQuantity quantity,
    String measure,
    int variable,
    int steps,
    boolean follow) {

  /** A varied name, and the formulas for its ends. */
  record VariedRange(String name, String from, String to, boolean lag) {}

  static final String ACROSS = "x";
  static final String UPWARD = "y";
  static final int MOST_STEPS = 10_000_000;

  static SweepSettings of(ModelSession session, ValidatedText good) {
    Instance instance = good.checked().instance().orElseThrow();
    DifferenceSystem system = instance.system();
    List<String> names = names(system);
    String first =
        system.parameters().stream()
            .filter(parameter -> parameter.range().isPresent())
            .map(DifferenceSystem.Parameter::name)
            .findFirst()
            .orElse(names.getFirst());
    String x = names.contains(name(session, ACROSS)) ? name(session, ACROSS) : first;
    String steps = get(session, "steps");
    String measure = get(session, "measure");
    boolean added = measures(good).stream().anyMatch(one -> one.name().equals(measure));
    SweepQuantity quantity =
        added ? SweepQuantity.PLUGIN : SweepQuantity.of(measure).orElse(SweepQuantity.ORBIT);
    String column = get(session, "column");
    return new SweepSettings(
        stretch(session, ACROSS, x, good),
        Optional.of(name(session, UPWARD))
            .filter(y -> names.contains(y) && !y.equals(x))
            .map(y -> stretch(session, UPWARD, y, good)),
        quantity,
        added ? measure : quantity.word(),
        added
            ? (column.matches("\\d{1,9}") ? Integer.parseInt(column) : 0)
            : Math.max(0, system.variables().indexOf(name(session, "drawn"))),
        steps.matches("\\d{1,9}")
            ? Math.clamp(Integer.parseInt(steps), 1, MOST_STEPS)
            : (int) Sweep.USUAL_STEPS,
        Boolean.parseBoolean(get(session, "follow"))
            && !quantity.isProved()
            && system.parameterNames().contains(x));
  }

  /** Those of the plug-ins with which a text was read. */
  static List<ExtensionDeclaration> measures(ValidatedText good) {
    return ExtensionReader.MEASURES.declared(good.model().engines().plugins());
  }

  /** All that can be varied. */
  static List<String> names(DifferenceSystem system) {
    return Stream.concat(system.parameterNames().stream(), system.variables().stream()).toList();
  }

  List<VariedRange> varied() {
    return Stream.concat(Stream.of(across), upward.stream()).toList();
  }

  static String get(ModelSession session, String key) {
    return session.choice("sweep." + key, "");
  }

  static void set(ModelSession session, String key, String value) {
    session.choose("sweep." + key, value);
  }

  private static String name(ModelSession session, String axis) {
    return get(session, axis + " variables");
  }

  /** Under a key with this ending, a name follows a renaming in the text. */
  static void setName(ModelSession session, String axis, String name) {
    set(session, axis + " variables", name);
  }

  /** Empty ends are those of the whole range. */
  static void setEnds(ModelSession session, String axis, String name, String from, String to) {
    setName(session, axis, name);
    set(session, axis + " from", from);
    set(session, axis + " to", to);
  }

  private static VariedRange stretch(
      ModelSession session, String axis, String name, ValidatedText good) {
    VariedRange whole = whole(name, good);
    boolean own = name(session, axis).equals(name);
    String from = own ? get(session, axis + " from") : "";
    String to = own ? get(session, axis + " to") : "";
    return new VariedRange(
        name, from.isEmpty() ? whole.from : from, to.isEmpty() ? whole.to : to, whole.lag);
  }

  /** What a parameter's slider covers; for a variable, from 0 to well beyond its first value. */
  static VariedRange whole(String name, ValidatedText good) {
    Instance instance = good.checked().instance().orElseThrow();
    int position = instance.system().parameterNames().indexOf(name);
    if (position >= 0) {
      SliderScale scale = good.scales().get(position);
      boolean lag = CallStack.onNewThread(() -> SliderScale.lags(instance)).contains(position);
      return new VariedRange(name, scale.value(0), scale.value(scale.last()), lag);
    }
    int variable = instance.system().variables().indexOf(name);
    double start =
        instance.starts().stream()
            .findFirst()
            .flatMap(first -> first.pasts().get(variable).at(0))
            .map(
                formula ->
                    CallStack.onNewThread(
                        () -> new Evaluator(instance.parameters()).value(formula, 0).toDouble()))
            .orElse(0.0);
    String far = Numerals.rounded(Math.clamp(2 * Math.abs(start), 1, 1e300), 2);
    return new VariedRange(name, start < 0 ? "-" + far : "0", far, false);
  }
}
