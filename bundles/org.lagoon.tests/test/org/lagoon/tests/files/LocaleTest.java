package org.lagoon.tests.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.tests.cli.CommandResult;

/** German has decimal commas, Turkish has a dotless i, and Arabic has digits of its own. */
@Isolated
class LocaleTest {
  @TempDir Path folder;

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "run @.lag --steps 1500 --plot @.svg",
        "run @.lag --set I=1e5,5",
        "check @.lag --report @.html",
        "check @.lag --json --report @.tex",
        "sweep @.lag --vary I=1:2.5:5 --plot @.svg",
        "sweep @.lag --vary I=1:2.5:3 --vary K=1000:2500:3 --measure LYAPUNOV --plot @.png",
        "lyapunov @.lag --steps 12500",
        "orbits @.lag --period 1",
        "validate @.lag --set lag=1234567.5",
        "export @.lag --to JAVA",
        "export @.lag --to XMI",
        "export @.lag --to latex",
        "export @.lag --to xpp",
        "export @.lag --to lag",
        "explain e204",
        "plugins list",
        "sweep --help"
      })
  void noOutputDependsOnTheLocale(String line) throws IOException {
    Files.writeString(folder.resolve("in.csv"), "day;SIZE\n1;1,0\n");
    Files.writeString(
        folder.resolve("I.lag"),
        """
        param I = 0.75 in 0..3, K = 1234.5, lag = 0
        data size = "in.csv" column "size" periodic
        x(n+1) = x(n)*exp(I*(size(n) - x(n - lag)/K))
        init x = 0.125
        """);
    List<Object> expected = outputs(line, Locale.US);
    assertEquals(
        line.contains("1e5,5") ? 2 : line.startsWith("validate") ? 1 : 0,
        expected.getFirst(),
        expected::toString);
    for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
      assertEquals(expected, outputs(line, Locale.forLanguageTag(tag)), tag);
    }
  }

  private List<Object> outputs(String line, Locale locale) throws IOException {
    Object[] args =
        Stream.of(line.split(" "))
            .map(word -> word.replace("@", folder.resolve("I").toString()))
            .toArray();
    Locale before = Locale.getDefault();
    Locale.setDefault(locale);
    try {
      CommandResult outcome = CommandResult.of(args);
      boolean writes = line.contains("--plot") || line.contains("--report");
      String file =
          writes && outcome.status() == 0
              ? Files.readString(Path.of(args[args.length - 1].toString()), ISO_8859_1)
              : "";
      return List.of(outcome.status(), outcome.out(), outcome.err(), file);
    } finally {
      Locale.setDefault(before);
    }
  }
}
