package org.lagoon.analysis;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A model has mistakes, or an analysis cannot go on with it. The message has each problem's text.
 */
public final class LagoonException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  /** For these problems, of which at least one is an error. */
  public LagoonException(List<Problem> problems) {
    super(problems.stream().map(Problem::text).collect(Collectors.joining()));
    this.problems = List.copyOf(problems);
  }

  /** The first problem that is a mistake. */
  public Problem firstError() {
    return problems.stream().filter(Problem::isError).findFirst().orElseThrow();
  }

  /** The errors and the warnings, in the order of the text. */
  public List<Problem> problems() {
    return problems;
  }
}
