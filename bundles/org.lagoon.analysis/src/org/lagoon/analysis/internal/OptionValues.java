package org.lagoon.analysis.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lagoon.analysis.Analysis;
import org.lagoon.analysis.internal.model.InvalidRequestException;
import org.lagoon.core.internal.number.Real;

/** The values of an analysis's options, from what was typed as flags or into fields. */
public final class OptionValues implements Analysis.Values {
  private final Map<String, Object> values = new HashMap<>();

  /**
   * @param typed by name; an option that is missing has its default
   * @param constant gives the value of a formula without names
   * @throws InvalidRequestException if an option cannot take its text
   */
  public OptionValues(
      List<Analysis.Option> options,
      Map<String, String> typed,
      Function<String, Optional<Real>> constant) {
    for (Analysis.Option option : options) {
      String text = typed.getOrDefault(option.name(), option.initial());
      values.put(
          option.name(),
          parse(option, text, constant)
              .orElseThrow(
                  () ->
                      new InvalidRequestException(
                          "--"
                              + option.name()
                              + " takes "
                              + rule(option)
                              + ", not '"
                              + text
                              + "'")));
    }
  }

  /** Nothing if the option cannot take the text. */
  public static Optional<?> parse(
      Analysis.Option option, String text, Function<String, Optional<Real>> constant) {
    List<String> allowed = option.allowed();
    return switch (option.kind()) {
      case NUMBER -> constant.apply(text).map(Real::toDouble).filter(Double::isFinite);
      case WHOLE ->
          constant
              .apply(text)
              .filter(Real::isWhole)
              .map(Real::toDouble)
              .filter(whole -> whole >= Integer.parseInt(allowed.getFirst()))
              .filter(whole -> whole <= Integer.parseInt(allowed.getLast()))
              .map(Double::intValue);
      case TEXT -> Optional.of(text);
      case CHOICE -> Optional.of(text).filter(allowed::contains);
      case FLAG -> Optional.of(Boolean.parseBoolean(text));
    };
  }

  /** What an option takes, as a phrase. */
  public static String rule(Analysis.Option option) {
    List<String> allowed = option.allowed();
    return switch (option.kind()) {
      case NUMBER -> "a finite number";
      case WHOLE -> "a whole number from " + allowed.getFirst() + " to " + allowed.getLast();
      case TEXT -> "any text";
      case CHOICE -> "one of " + String.join(", ", allowed);
      case FLAG -> "no value";
    };
  }

  @Override
  public double number(String name) {
    return get(name, Double.class, "number");
  }

  @Override
  public int whole(String name) {
    return get(name, Integer.class, "whole");
  }

  @Override
  public String text(String name) {
    return get(name, String.class, "text");
  }

  @Override
  public boolean flag(String name) {
    return get(name, Boolean.class, "flag");
  }

  private <T> T get(String name, Class<T> type, String kind) {
    return Optional.ofNullable(values.get(name))
        .filter(type::isInstance)
        .map(type::cast)
        .orElseThrow(() -> new IllegalArgumentException("there is no " + kind + " option " + name));
  }
}
