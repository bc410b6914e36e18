package org.lagoon.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.file.AtomicFile;
import org.lagoon.tests.Checkout;

class SweepCommandTest {
  static final String RICKER =
      """
      param r = 1.5 in 0.1..4
      param lag = 0
      x(n+1) = x(n)*exp(r*(1 - x(n - lag)))
      init x = 0.125
      """;

  private static final String LINEAR =
      """
      param a = 1
      param b = 1
      x(n+1) = a*x(n)
      y(n+1) = b*y(n)
      init one: x = 1, y = 1
      init two: x = 2, y = 3
      """;

  private Path folder = Path.of("");

  @BeforeEach
  void use(@TempDir Path temporary) {
    folder = temporary;
  }

  private CommandResult sweep(String model, String flags) throws IOException {
    Path file = Files.writeString(folder.resolve("model.lag"), model);
    return CommandResult.of(
        Stream.concat(Stream.of("sweep", file), Stream.of(flags.split(" "))).toArray());
  }

  private List<String> column(String model, String flags, int position) throws IOException {
    return sweep(model, flags).result().lines().skip(1).map(r -> r.split(",")[position]).toList();
  }

  @Test
  void anOrbitHasARowForEachKeptState() throws IOException {
    assertEquals(
        "a,x,y,status\n0.5,0.25,1,ok\n0.5,0.125,1,ok\n2,4,1,ok\n2,8,1,ok\n",
        sweep(LINEAR, "--vary a=1/2:2:2 --steps 3 --keep 2").result());
  }

  @Test
  void theSecondNameRunsFastest() throws IOException {
    assertEquals(
        "a,b,x,y,status\n1,2,2,12,ok\n1,3,2,27,ok\n2,2,8,12,ok\n2,3,8,27,ok\n",
        sweep(LINEAR, "--vary a=1:2:2 --vary b=2:3:2 --steps 2 --measure final --init two")
            .result());
  }

  @Test
  void aRangeHasTwoColumnsForEachVariable() throws IOException {
    assertEquals(
        "a,x_min,x_max,y_min,y_max,status\n-2,-8,4,9,27,ok\n",
        sweep(LINEAR, "--vary a=-2:-2:1 --set b=3 --steps 3 --keep 2 --measure range").result());
  }

  @Test
  void aNameThatAnotherColumnHasGetsAPrefix() throws IOException {
    String model =
        """
        param period = 1, x_min = 1
        x(n+1) = period*x_min
        status(n+1) = 1
        init x = 1, status = 1
        """;
    assertEquals(
        "period,x,variable.status,status\n1,1,1,ok\n",
        sweep(model, "--vary period=1:1:1 --measure final").result());
    assertEquals(
        "varied.period,varied.status,period,status\n1,1,1,ok\n",
        sweep(model, "--vary period=1:1:1 --vary status=1:1:1 --measure period").result());
    assertTrue(
        sweep(model, "--vary x_min=1:1:1 --measure range")
            .result()
            .startsWith("varied.x_min,x_min,x_max,status_min,"));
  }

  @Test
  void survivorsAreNamed() throws IOException {
    assertEquals(
        List.of("none", "y", "x", "x+y"),
        column(LINEAR, "--vary a=0.5:1:2 --vary b=0.5:1:2 --measure survivors", 2));
  }

  /** Ricker's map doubles its period at 2, 2.526 and 2.656, and is chaotic at 3. */
  @Test
  void periodsAreIntegers() throws IOException {
    assertEquals(
        List.of("1", "2", "4", "0"), column(RICKER, "--vary r=1.8:3:4 --measure period", 1));
  }

  /** At the equilibrium the slope is 1 - r. */
  @Test
  void theExponentOfAnEquilibriumIsTheLogarithmOfItsSlope() throws IOException {
    String exponent = column(RICKER, "--vary r=1.5:1.5:1 --measure lyapunov", 1).getFirst();
    assertEquals(Math.log(0.5), Double.parseDouble(exponent), 1e-9);
  }

  @Test
  void aValueBelowEveryDoublePrintsAsInARun() throws IOException {
    String value = column(LINEAR, "--vary a=0.5:0.5:1 --steps 2000 --measure final", 1).getFirst();
    assertTrue(value.matches("8\\.7098098162172\\d*e-603"), value);
  }

  @Test
  void aPointThatFailsHasOneRowWithItsStatus() throws IOException {
    CommandResult outcome = sweep(RICKER, "--vary lag=0:1:3 --set r=0 --steps 5 --keep 2");
    assertEquals(
        "lag,x,status\n0,0.125,ok\n0,0.125,ok\n0.5,,bad-lag\n1,0.125,ok\n1,0.125,ok\n",
        outcome.result());
    assertTrue(outcome.err().contains("1 bad-lag, of 3"), outcome.err());
    assertEquals(
        "a,x,y,status\n1,1,1,ok\n10,,,diverged\n",
        sweep(LINEAR, "--vary a=1:10:2 --measure final").result());
  }

  @Test
  void theOwnValueOfAVariedParameterNeedNotBeValid() throws IOException {
    assertEquals(
        List.of("ok", "ok"),
        column(RICKER.replace("lag = 0", "lag = 0.5"), "--vary lag=0:1:2 --measure final", 2));
  }

  @Test
  void aMistakeThatNoPointMendsIsTheModels() throws IOException {
    sweep(RICKER.replace("lag = 0", "lag = 0.5"), "--vary r=1:2:3").assertFails(1, "E204");
    sweep(RICKER.replace("init x = 0.125", ""), "--vary r=1:2:3").assertFails(1, "E303");
    sweep("x(n+1) = (", "--vary x=1:2:3").assertFails(1, "error E1");
  }

  /** The map's equilibria are 0, 1/2 and 2. */
  @Test
  void aVariedHistoryNeedsNoInit() throws IOException {
    List<String> ends =
        column("x(n+1) = 2.5*x(n)^2/(1 + x(n)^2)", "--vary x=0.4:0.6:2 --measure final", 1);
    assertEquals(0, Double.parseDouble(ends.getFirst()));
    assertEquals(2, Double.parseDouble(ends.getLast()), 1e-12);
  }

  @Test
  void followingCarriesTheStateOnAndSaysSo() throws IOException {
    CommandResult followed = sweep(LINEAR, "--vary a=3:2:2 --steps 1 --measure final --follow");
    assertEquals("a,x,y,status\n3,3,1,ok\n2,6,1,ok\n", followed.result());
    assertTrue(followed.err().matches("Followed: .* as a falls\\. .*\n"), followed.err());
    assertTrue(sweep(LINEAR, "--vary a=0:1:2").err().startsWith("Restarted: "));
  }

  @Test
  void theBytesAreTheSameForAnyNumberOfThreads() throws IOException {
    String flags = "--vary r=2.5:3.5:701 --vary lag=0:1:3 --steps 200 --keep 37 --threads ";
    String alone = sweep(RICKER, flags + 1).result();
    assertEquals(1 + 701 * (2 * 37 + 1), alone.lines().count());
    assertEquals(alone, sweep(RICKER, flags + 5).result());
  }

  /** Beverton and Holt's map dies out below a growth of 1, and settles above it. */
  @Test
  void verdictsNameWhatIsProved() throws IOException {
    String model = "param g = 2\nparam lag = 0\nx(n+1) = g*x(n)/(1 + x(n - lag))";
    List<String> rows =
        sweep(model, "--vary g=0.5:2:2 --vary lag=0:0.5:2 --measure verdict --threads 3")
            .result()
            .lines()
            .toList();
    assertEquals("g,lag,verdict,status", rows.getFirst());
    assertTrue(rows.get(1).startsWith("0.5,0,extinct:x"), rows.get(1));
    assertEquals(
        List.of("0.5,0.5,,bad-lag", "2,0,permanent+attractive,ok", "2,0.5,,bad-lag"),
        rows.subList(2, 5));
  }

  @Test
  void aVerdictNeedsNoHistoryThatReachesBack() throws IOException {
    assertEquals(
        List.of("ok"),
        column(RICKER.replace("init x", "init x(0)"), "--vary lag=2:2:1 --measure theorems", 2));
  }

  @Test
  void theTheoremsAloneCoverTheirPapersExample() throws IOException {
    String flags = "--vary growth=0.5:0.5:1 --measure theorems";
    String verdict = column(Checkout.text("examples/liu-liu-2011.lag"), flags, 1).getFirst();
    assertTrue(verdict.startsWith("permanent"), verdict);
    assertEquals(
        List.of("undecided"),
        column("param g = 2\nx(n+1) = g*x(n)/(1 + x(n))", "--vary g=2:2:1 --measure theorems", 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --steps 5                                        | --vary
          --vary r                                         | P=FROM:TO:COUNT
          --vary r=1:2                                     | P=FROM:TO:COUNT
          --vary R=1:2:3                                   | Did you mean r?
          --vary r=1:1/0:3                                 | not a finite number
          --vary r=1:2:0                                   | COUNT must be
          --vary r=1:2:2.5                                 | COUNT must be
          --vary r=1:2:1e10                                | COUNT must be
          --vary r=1:2:1                                   | both ends
          --vary r=1:2:3 --vary r=1:2:3                    | varied twice
          --vary r=1:2:3 --vary x=1:2:3 --vary lag=1:2:2   | once or twice
          --vary r=1:2:1e9 --vary x=1:2:1e9                | 1,000,000,000 points
          --vary r=1:2:1e6 --steps 1e15                    | 1e15 steps
          --vary r=1:2:3 --keep 1e8                        | can keep 10,000,000
          --vary r=1:2:3 --steps 10 --keep 11              | raise --steps
          --vary r=1:2:3 --steps 0                         | --steps must be
          --vary r=1:2:3 --keep 0                          | --keep must be
          --vary r=1:2:3 --threads 0                       | --threads must be
          --vary r=1:2:3 --measure lyapunow                | Did you mean lyapunov?
          --vary r=1:2:3 --set r=1                         | both --set and --vary
          --vary r=1:2:3 --init other                      | no history
          --vary x=1:2:3 --follow                          | must be a parameter
          --vary x=1:2:3 --measure verdict                 | vary parameters only
          --vary r=1:2:3 --measure verdict --follow        | nothing to follow
          --vary r=1:2:3 --plot a.gif                      | .png or .svg
          """)
  void whatIsImpossibleIsRefusedBeforeAnyWork(String flags, String words) throws IOException {
    CommandResult outcome = sweep(RICKER, flags);
    outcome.assertFails(2, words);
    assertEquals("", outcome.out());
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"orbit", "final", "range", "period", "lyapunov", "survivors", "theorems"})
  void everyMeasureIsDrawnOverOneNameAndTwo(String measure) throws IOException {
    Path svg = folder.resolve("one.svg");
    Path png = folder.resolve("two.png");
    Path csv = folder.resolve("two.csv");
    sweep(RICKER, "--vary lag=0:1:3 --measure " + measure + " --plot " + svg).result();
    String flags = "--vary r=1:3:5 --vary lag=0:1:3 --measure " + measure;
    assertEquals("", sweep(RICKER, flags + " --plot " + png + " --out " + csv).result());
    assertEquals(sweep(RICKER, flags).result(), Files.readString(csv));
    assertEquals(1350, ImageIO.read(png.toFile()).getWidth());
    String drawn = Files.readString(svg);
    assertTrue(drawn.contains(">bad-lag<") && drawn.contains("data:image/png;base64,"));
    assertTrue(drawn.contains(measure.equals("theorems") ? "theorems alone" : "Restarted"));
  }

  @Test
  void aLongOutputHasNoNameUntilItIsWholeAndLeavesNothingIfItFails() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.csv"), "old");
    assertThrows(
        CancellationException.class,
        () ->
            AtomicFile.writeAtLength(
                file,
                out -> {
                  out.write(new byte[1 << 20]);
                  assertArrayEquals(new String[] {"kept.csv"}, folder.toFile().list());
                  throw new CancellationException();
                }));
    assertArrayEquals(new String[] {"kept.csv"}, folder.toFile().list());
    assertEquals("old", Files.readString(file));
  }
}
