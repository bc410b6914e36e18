package org.lagoon.ui.internal.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lagoon.analysis.internal.plugin.Declaration;
import org.lagoon.analysis.internal.plugin.ExtensionPoint;
import org.lagoon.analysis.internal.sweep.Quantity;
import org.lagoon.analysis.internal.sweep.Sweep;
import org.lagoon.core.internal.CallStack;
import org.lagoon.core.internal.expression.Evaluator;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.SliderScale;
import org.lagoon.ui.internal.session.Analysis;
import org.lagoon.ui.internal.session.Session;

/**
 * What the Sweep view is set to for one model. What is not chosen, or is gone, has a default.
 *
 * @param measure the quantity's word, or the name of a plug-in's measure
 * @param variable the position of the variable, or of the plug-in's number, that is drawn
 */
record Choices(
    Stretch across,
    Optional<Stretch> upward,
    Quantity quantity,
    String measure,
    int variable,
    int steps,
    boolean follow) {

  /** A varied name, and the formulas for its ends. */
  record Stretch(String name, String from, String to, boolean lag) {}

  static final String ACROSS = "x";
  static final String UPWARD = "y";
  static final int MOST_STEPS = 10_000_000;

  static Choices of(Session session, Analysis good) {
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
    Quantity quantity = added ? Quantity.PLUGIN : Quantity.of(measure).orElse(Quantity.ORBIT);
    String column = get(session, "column");
    return new Choices(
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
  static List<Declaration> measures(Analysis good) {
    return ExtensionPoint.MEASURES.declared(good.model().engines().plugins());
  }

  /** All that can be varied. */
  static List<String> names(DifferenceSystem system) {
    return Stream.concat(system.parameterNames().stream(), system.variables().stream()).toList();
  }

  List<Stretch> varied() {
    return Stream.concat(Stream.of(across), upward.stream()).toList();
  }

  static String get(Session session, String key) {
    return session.choice("sweep." + key, "");
  }

  static void set(Session session, String key, String value) {
    session.choose("sweep." + key, value);
  }

  private static String name(Session session, String axis) {
    return get(session, axis + " variables");
  }

  /** Under a key with this ending, a name follows a renaming in the text. */
  static void setName(Session session, String axis, String name) {
    set(session, axis + " variables", name);
  }

  /** Empty ends are those of the whole range. */
  static void setEnds(Session session, String axis, String name, String from, String to) {
    setName(session, axis, name);
    set(session, axis + " from", from);
    set(session, axis + " to", to);
  }

  private static Stretch stretch(Session session, String axis, String name, Analysis good) {
    Stretch whole = whole(name, good);
    boolean own = name(session, axis).equals(name);
    String from = own ? get(session, axis + " from") : "";
    String to = own ? get(session, axis + " to") : "";
    return new Stretch(
        name, from.isEmpty() ? whole.from : from, to.isEmpty() ? whole.to : to, whole.lag);
  }

  /** What a parameter's slider covers; for a variable, from 0 to well beyond its first value. */
  static Stretch whole(String name, Analysis good) {
    Instance instance = good.checked().instance().orElseThrow();
    int position = instance.system().parameterNames().indexOf(name);
    if (position >= 0) {
      SliderScale scale = good.scales().get(position);
      boolean lag = CallStack.onNewThread(() -> SliderScale.lags(instance)).contains(position);
      return new Stretch(name, scale.value(0), scale.value(scale.last()), lag);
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
    return new Stretch(name, start < 0 ? "-" + far : "0", far, false);
  }
}
