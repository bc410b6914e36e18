package org.lagoon.cli.internal;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import org.lagoon.core.internal.diagnostic.SpellingSuggester;
import org.lagoon.core.internal.file.FileNames;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the values of flags, and words what is wrong with a command line. */
final class UsageErrors {
  /** Up to here a double holds every time index exactly. */
  private static final BigDecimal MOST = new BigDecimal("1e15");

  private UsageErrors() {}

  /** A count, which may be written as 1e6. */
  static long count(String text) {
    if (text.matches("\\+?\\d{1,20}(\\.\\d{1,20})?([eE]\\+?\\d{1,2})?")) {
      BigDecimal value = new BigDecimal(text).stripTrailingZeros();
      if (value.scale() <= 0 && value.compareTo(MOST) <= 0) {
        return value.longValue();
      }
    }
    throw new TypeConversionException("'" + text + "' is not a whole number from 0 to 1e15");
  }

  /** A time in seconds, which may have a fraction. */
  static Duration seconds(String text) {
    if (text.matches("(\\d{1,20}\\.?\\d{0,20}|\\.\\d{1,20})([eE][-+]?\\d{1,2})?")
        && Double.parseDouble(text) <= 1e6) {
      return Duration.ofNanos(Math.round(Double.parseDouble(text) * 1e9));
    }
    throw new TypeConversionException("'" + text + "' is not a number of seconds from 0 to 1e6");
  }

  static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("the file's name is empty");
    }
    try {
      return FileNames.path(text);
    } catch (InvalidPathException _) {
      throw new TypeConversionException("'" + text + "' cannot be a file's name");
    }
  }

  /** So that a file such as -old.lag is not taken for a flag. No flag has a point in its name. */
  static String withoutLeadingDash(String word) {
    return word.matches("(?s)-[^=]*\\..*") && new File(word).isFile() ? "./" + word : word;
  }

  static String explain(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    String message = String.valueOf(mistake.getMessage());
    if (mistake instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().getFirst();
      boolean flag = word.startsWith("-");
      Set<String> known =
          flag ? command.getCommandSpec().optionsMap().keySet() : command.getSubcommands().keySet();
      message =
          (flag ? "unknown option " : known.isEmpty() ? "unexpected argument " : "unknown command ")
              + "'"
              + word
              + "'"
              + (word.endsWith(".lag") && !known.isEmpty()
                  ? "\n  To run the model: lagoon run "
                      + word
                      + "\n  To open it: lagoon ide "
                      + word
                  : SpellingSuggester.nearest(word, known)
                      .map(meant -> "\n  Did you mean " + meant + "?")
                      .orElse(""));
    }
    return message.substring(0, 1).toLowerCase(Locale.ROOT)
        + message.substring(1)
        + "\n  See "
        + command.getCommandSpec().qualifiedName()
        + " --help.";
  }
}
