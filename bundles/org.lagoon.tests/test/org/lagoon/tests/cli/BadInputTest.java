package org.lagoon.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.ProductVersion;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.tests.Checkout;

class BadInputTest {
  private static final String RICKER = Checkout.file("examples/ricker.lag").toString();
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      rnu                         | Did you mean run?
      run                         | FILE
      run @ --step 3              | Did you mean --steps?
      run @ --steps               | --steps
      run @ --steps -1            | not a whole number
      run @ --steps 1.5           | not a whole number
      run @ --every 0             | at least 1
      run @ --from 101            | raise --steps
      run @ --set R=1             | Did you mean r?
      run @ --set r               | NAME=VALUE
      run @ --set r=1,5           | not a finite number
      run @ --set r=NaN           | not a finite number
      run @ --set r=1/0           | not a finite number
      run @ --init none           | no history
      run @ --plot a.gif          | .png or .svg
      run @ @                     | unexpected argument
      export @                    | --to
      export @ --to c             | java, xmi, lag, xpp, latex
      export @ --to xmi --set r=1 | does not apply
      explain E999                | no diagnostic
      validate                    | FILE
      @                           | To run the model
      """)
  void aBadCommandLineHasStatusTwoAndSaysWhatIsWrong(String line, String words) {
    CommandResult outcome =
        CommandResult.of(
            Arrays.stream(line.split(" ")).map(word -> word.replace("@", RICKER)).toArray());
    outcome.assertFails(2, words);
    assertEquals("", outcome.out());
  }

  @Test
  void aFileThatIsNoModelHasStatusOne() throws IOException {
    CommandResult.of("run", folder.resolve("none.lag")).assertFails(1, "there is no such file");
    CommandResult.of("run", folder).assertFails(1, "it is a folder");
    CommandResult.of("run", Files.write(folder.resolve("binary"), new byte[] {1, 2, 0, 0, 3}))
        .assertFails(1, "not plain text");
    CommandResult.of("run", Files.writeString(folder.resolve("empty.lag"), ""))
        .assertFails(1, "E216");
  }

  @Test
  void aMistakeIsShownWithItsPlaceItsLineAndAHint() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("hare.lag"),
            """
        let tau(n) = n/2
        x(n+1) = x(n - tau(n))
        init x = 1
        """);
    assertEquals(
        new CommandResult(
            1,
            "",
            model
                + """
        :2:16: error E204: a lag must be a whole number, but tau(n) is 0.5 at n = 1
          x(n+1) = x(n - tau(n))
                         ^^^^^^
          Use floor(tau(n)) to round it down.
        """),
        CommandResult.of("validate", model));
  }

  @Test
  void validateGoesOnAfterABadFile() {
    CommandResult.of("validate", folder.resolve("none.lag"), RICKER)
        .assertFails(1, RICKER + ": ok");
  }

  @Test
  void aValueFromSetIsCheckedLikeTheModelsOwn() {
    CommandResult.of("run", RICKER, "--set", "lag=0.5").assertFails(1, "E204");
    CommandResult.of("run", RICKER, "--set", "lag=-1").assertFails(1, "E206");
  }

  @Test
  void aHistoryThatIsTooLargeOnlyFarBackIsAMistakeInTheModel() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("far.lag"),
            """
        x(n+1) = x(n - 100000)
        init x = sum(l = 0..if(n != -99999, 50, 1e7), l)
        """);
    CommandResult.of("run", model).assertFails(1, "E405");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void aModelIsReadInTheUsualEncodings(String encoding) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("a.lag"), "é(n+1) = 2×é(n)\r\ninit é = 1", Charset.forName(encoding));
    assertEquals("n,é\n0,1\n1,2\n", CommandResult.of("run", model, "--steps=1").result());
  }

  @Test
  void helpVersionAndExplanationsAreResults() {
    assertTrue(CommandResult.of("--help").result().contains("validate"));
    assertTrue(CommandResult.of("run", "--help").result().contains("--steps"));
    assertEquals(
        "lagoon " + ProductVersion.VERSION, CommandResult.of("--version").result().strip());
    assertTrue(
        CommandResult.of("explain", "e204")
            .result()
            .startsWith("E204: A lag is not a whole number"));
    assertEquals(Code.values().length, CommandResult.of("explain").result().lines().count());
  }
}
