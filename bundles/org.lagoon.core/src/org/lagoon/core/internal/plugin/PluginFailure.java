package org.lagoon.core.internal.plugin;

import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** A plug-in has thrown or is not what it says. The message names it, and is fit to show. */
public final class PluginFailure extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST = 300;

  private final transient PluginProblem problem;

  public PluginFailure(String plugin, String reason) {
    this(new PluginProblem(plugin, reason));
  }

  public PluginFailure(PluginProblem problem) {
    super(problem.message(), null, false, false);
    this.problem = problem;
  }

  /** For anything that a plug-in's code throws. The subject is such as "the response rogers". */
  public static PluginFailure thrown(String plugin, String subject, Throwable thrown) {
    return new PluginFailure(plugin, subject + " failed " + describe(plugin, thrown));
  }

  public PluginProblem problem() {
    return problem;
  }

  /** Where in the plug-in it was thrown, its kind in words, and its message. */
  private static String describe(String plugin, Throwable thrown) {
    String kind =
        thrown
            .getClass()
            .getSimpleName()
            .replaceFirst("(?<=.)(Exception|Error)$", "")
            .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
            .toLowerCase(Locale.ROOT);
    try {
      String place =
          Stream.of(thrown.getStackTrace())
              .filter(
                  frame -> plugin.equals(frame.getClassLoaderName()) && frame.getFileName() != null)
              .map(frame -> "at " + frame.getFileName() + ":" + frame.getLineNumber() + " ")
              .findFirst()
              .orElse("");
      String text = Objects.requireNonNullElse(thrown.getMessage(), "");
      return place
          + "with the error \""
          + kind
          + "\""
          + (text.isEmpty()
              ? ""
              : " (" + text.substring(0, Math.min(text.length(), LONGEST)) + ")");
    } catch (RuntimeException _) {
      // Even the message is the plug-in's code.
      return "with the error \"" + kind + "\"";
    }
  }
}
