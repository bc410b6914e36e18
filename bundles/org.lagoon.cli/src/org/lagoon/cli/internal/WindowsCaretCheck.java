package org.lagoon.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Windows' cmd drops each ^ outside quotes before lagoon.cmd starts, so r=2^3 arrives as r=23. If
 * another program started cmd for this command, as PowerShell does, cmd's own command line still
 * has them. At cmd's prompt or in a batch file they leave no trace, and only a warning can help.
 */
final class WindowsCaretCheck {
  /** lagoon.cmd sets these two: cmd's own command line, and the arguments with their quotes. */
  private static final String LINE = "_LAGOON_CMD_LINE";

  private static final String ARGUMENTS = "_LAGOON_ARGUMENTS";

  private WindowsCaretCheck() {}

  /** The arguments as they were typed, or else as they came, with a warning if they may differ. */
  static List<String> restore(
      List<String> args, Map<String, String> environment, Consumer<String> warn) {
    String line = environment.get(LINE);
    if (line == null) {
      return args;
    }
    Optional<List<String>> typed = typed(args, line);
    if (typed.isPresent()) {
      return typed.get();
    }
    String unquoted = environment.getOrDefault(ARGUMENTS, "").replaceAll("\"[^\"]*\"?", "\"");
    List<String> doubtful =
        Pattern.compile("\\s+")
            .splitAsStream(unquoted)
            .filter(WindowsCaretCheck::mayBeAPower)
            .toList();
    if (!doubtful.isEmpty()) {
      warn.accept(
          "cmd drops any ^ outside quotes, and Lagoon was given "
              + String.join(" and ", doubtful)
              + "\n  Put values in quotes, as in --set \"r=2^3\". That also ends this warning.");
    }
    return args;
  }

  private static Optional<List<String>> typed(List<String> args, String line) {
    // For a pipe, cmd starts another with /c" and a line that has lost its carets already.
    boolean direct = line.matches("(?is).*?\\s/c\\s+\"*[^\"]*lagoon\\.cmd\"?\\s.*");
    // A caller that escapes for cmd writes carets that are no powers.
    boolean escaped = line.matches("(?s).*\\^[\\s\")&|<>].*");
    if (!direct || escaped) {
      return Optional.empty();
    }
    String words =
        args.stream().map(WindowsCaretCheck::withAnyCarets).collect(Collectors.joining());
    List<MatchResult> found =
        Pattern.compile(words + "(?![^\\s&|<>])")
            .matcher(line.replace("\"", ""))
            .results()
            .toList();
    if (found.size() != 1) {
      return Optional.empty();
    }
    return Optional.of(
        IntStream.range(0, args.size())
            .mapToObj(
                i ->
                    args.get(i).contains("^")
                        ? args.get(i)
                        : found.getFirst().group(i + 1).replaceAll("\\^+", "^"))
            .toList());
  }

  private static String withAnyCarets(String arg) {
    return arg.replace("^", "")
        .codePoints()
        .mapToObj(letter -> Pattern.quote(Character.toString(letter)) + "\\^*+")
        .collect(Collectors.joining("", "\\s+(\\^*+", ")"));
  }

  /** A value in which an exponent could follow a base, or a count such as 10^6 would leave. */
  private static boolean mayBeAPower(String word) {
    String plain = word.replaceFirst("^--[a-z-]+=", "").replaceAll("\\b0\\.", "");
    return plain.matches("10[1-9]\\d?|.*=.*[\\p{L}\\d)][\\p{L}\\d.(+-].*");
  }
}
