package org.lagoon.core.internal.plugin;

import java.util.Objects;

/** A plug-in has thrown or is not what it says. The message names it, and is fit to show. */
public final class PluginFailure extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST = 300;

  private final transient Problem problem;

  public PluginFailure(String plugin, String reason) {
    this(new Problem(plugin, reason));
  }

  public PluginFailure(Problem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  /** For anything that a plug-in's code throws. The subject is such as "the response rogers". */
  public static PluginFailure thrown(String plugin, String subject, Throwable thrown) {
    return new PluginFailure(plugin, subject + " failed with " + describe(thrown));
  }

  public Problem problem() {
    return problem;
  }

  private static String describe(Throwable thrown) {
    String kind = thrown.getClass().getSimpleName();
    try {
      String text = Objects.requireNonNullElse(thrown.getMessage(), "");
      return kind
          + (text.isEmpty()
              ? ""
              : " (" + text.substring(0, Math.min(text.length(), LONGEST)) + ")");
    } catch (RuntimeException _) {
      // Even the message is the plug-in's code.
      return kind;
    }
  }
}
