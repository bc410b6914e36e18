package org.lagoon.tests.prover;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.tests.cli.CommandResult;

class InexactSweepTest {
  /** x dies out just if k is 3 or more. In doubles, log(1000)/log(10) is below 3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --vary k=2*log(1000)/log(10)/3:4*log(1000)/log(10)/3:3 | lives dies dies
          --vary k=2:floor(log(1000)/log(10)):2                  | lives dies
          --vary k=exp(1):exp(2):2                               | lives dies
          --vary a=1:2:2 --set k=log(1000)/log(10)               | dies dies
          --vary a=1:2:2 --set k=3*floor(sin(3)^2+cos(3)^2)      | open open
          """)
  void aMapOfVerdictsTakesItsValuesFromTheirFormulas(
      String flags, String expected, @TempDir Path folder) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.lag"),
            """
            param k = 1, a = 1
            x(n+1) = x(n)*exp(if(k >= 3, -1, 1) - a*x(n))
            """);
    Object[] words =
        Stream.concat(
                Stream.of("sweep", model, "--measure", "verdict"), Stream.of(flags.split(" ")))
            .toArray();

    assertEquals(
        expected,
        CommandResult.of(words)
            .result()
            .lines()
            .skip(1)
            .map(
                row ->
                    row.contains("extinct:x")
                        ? "dies"
                        : row.contains("permanent") ? "lives" : "open")
            .collect(Collectors.joining(" ")));
  }
}
