package org.lagoon.analysis.internal.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lagoon.analysis.internal.model.InvalidRequestException;
import org.lagoon.core.internal.diagnostic.SpellingSuggester;
import org.lagoon.simulator.internal.sweep.Measure;

/** What a sweep finds at each point. */
public enum SweepQuantity {
  ORBIT("Orbit"),
  FINAL("Last state"),
  RANGE("Range"),
  PERIOD("Period"),
  LYAPUNOV("Exponent"),
  SURVIVORS("Survivors"),
  /** What the published theorems and the general prover show. */
  VERDICT("Verdict"),
  /** What the published theorems show alone. */
  THEOREMS("Theorems"),
  /** The numbers that a plug-in's measure takes from the orbit. */
  PLUGIN("Plug-in");

  /** An orbit is printed, so more of it would cost more than the run. */
  private static final long ORBIT_STATES = 100;

  private final String title;

  SweepQuantity(String title) {
    this.title = title;
  }

  /** Those that have a word of their own. */
  public static List<SweepQuantity> builtIn() {
    return Arrays.stream(values()).filter(one -> one != PLUGIN).toList();
  }

  public static Optional<SweepQuantity> of(String word) {
    return builtIn().stream().filter(one -> one.word().equalsIgnoreCase(word)).findFirst();
  }

  static SweepQuantity named(String word, List<String> ofPlugins) {
    List<String> words =
        Stream.concat(builtIn().stream().map(SweepQuantity::word), ofPlugins.stream()).toList();
    return of(word)
        .or(() -> Optional.of(PLUGIN).filter(_ -> ofPlugins.contains(word)))
        .orElseThrow(
            () ->
                new InvalidRequestException(
                    "there is no measure \""
                        + word
                        + "\"\n  "
                        + SpellingSuggester.nearest(word, words)
                            .map(meant -> "Did you mean " + meant + "? ")
                            .orElse("")
                        + "There are: "
                        + String.join(", ", words)
                        + "."));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  /** Whether it comes from proofs, which need no run and hold for every positive history. */
  public boolean isProved() {
    return this == VERDICT || this == THEOREMS;
  }

  /** Whether it has a panel for each of {@link Sweep#drawable}. */
  public boolean isPerVariable() {
    return this == ORBIT || this == FINAL || this == RANGE || this == PLUGIN;
  }

  /** How many of the last states to measure, if nobody says. */
  public long usualKeep(long steps) {
    long half = Math.max(1, steps / 2);
    return this == FINAL ? 1 : this == ORBIT ? Math.min(half, ORBIT_STATES) : half;
  }

  /** The engine's measure. Proofs use a plan only for its grid, with one value to a point. */
  Measure measure() {
    return isProved() ? Measure.PERIOD : this == PLUGIN ? Measure.ORBIT : Measure.valueOf(name());
  }

  List<String> columns(List<String> variables) {
    return switch (this) {
      case ORBIT, FINAL, PLUGIN -> variables;
      case RANGE -> variables.stream().flatMap(x -> Stream.of(x + "_min", x + "_max")).toList();
      case PERIOD, LYAPUNOV, SURVIVORS -> List.of(word());
      case VERDICT, THEOREMS -> List.of(VERDICT.word());
    };
  }
}
