package org.lagoon.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that rounding puts on a repelling cycle, and those that truly get there. */
class SweepRoundingTest {
  private static final String TENT = "x(n+1) = m*min(x(n), 1 - x(n)); init x = 4 - pi";

  @TempDir Path folder;

  private CommandResult command(String model, String words) throws IOException {
    Path file =
        Files.writeString(folder.resolve("model.lag"), "param m = 2\n" + model.replace(';', '\n'));
    return CommandResult.of(Stream.concat(Stream.of(words.split(" ")), Stream.of(file)).toArray());
  }

  private static List<String> statuses(CommandResult outcome) {
    return outcome
        .result()
        .lines()
        .skip(1)
        .map(row -> row.replaceAll(".*,", ""))
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"orbit", "final", "range", "period", "lyapunov", "survivors"})
  void theFullTentMapGetsAWarningInPlaceOfAnyMeasure(String measure) throws IOException {
    CommandResult outcome = command(TENT, "sweep --vary m=1.9:2:2 --measure " + measure);
    assertEquals(List.of("ok", "rounded"), statuses(outcome));
    assertTrue(outcome.err().contains("W502: at m = 2, rounding has put x on"), outcome.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(n+1) = mod(m*x(n), 1); init x = 0.1",
        "x(n+1) = mod(m*x(n), 7); init x = 0.1",
        "x(n+1) = mod(m*x(n), 101); init x = 0.1",
        "x(n+1) = 1 - m*abs(x(n)); init x = 0.1",
        "x(n+1) = 1 - m*x(n)^2; init x = 1e-9",
        "x(n+1) = 2*m*x(n)*(1 - x(n)); init x = 0.5 + 1e-9",
        "x(n+1) = max(0, m*min(x(n), 1 - x(n))); init x = 0.1",
        "x(n+1) = m*min(x(n-3), 1 - x(n-3)); init x = 0.1",
        "x(n+1) = mod(m*x(n), 1); y(n+1) = y(n)/2 + x(n) + sin(n); init x = 0.1, y = 1",
        "x(n+1) = mod(m*x(n), 1); y(n+1) = y(n)^2; init x = 0.1, y = 0.5",
        "let w(n) = exp(if(mod(n, 200) < 50, m/2, -m/2)); p(n+1) = p(n)*w(n)/(p(n)*w(n) + (1 - p(n))); init p = 0.5"
      })
  void anyRunThatRoundingHoldsOnARepellerIsFound(String model) throws IOException {
    assertEquals(List.of("rounded"), statuses(command(model, "sweep --vary m=2:2:1 --keep 5")));
    assertTrue(command(model, "lyapunov --steps 1000").err().contains("W502"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x(n+1) = x(n)*exp((m + 1)*(1 - x(n))); init x = 1",
        "x(n+1) = 2*m*x(n)*(1 - x(n)); init x = 0.5",
        "x(n+1) = 2*m*x(n)*(1 - x(n)); init x = 0.25",
        "x(n+1) = m*min(x(n), 1 - x(n)); init x = 12345/2^20",
        "x(n+1) = mod(m*x(n), 7); init x = 0.125",
        "x(n+1) = mod(x(n)^m + 1, 1009); init x = 2",
        "x(n+1) = max(0, 2.01*m*x(n)*(1 - x(n))); init x = 0.3",
        "x(n+1) = m*x(n)/(1 + x(n))*if(n == 100, 0, 1); init x = 0.3",
        "x(n+1) = m*x(n)/(1 + x(n)); y(n+1) = y(n)*exp(x(n) - y(n)); init x = 0.3, y = 0",
        "x(n+1) = x(n)*exp(1 - x(n) - m*y(n)); y(n+1) = y(n)*exp(1 - y(n) - m*x(n)); init x = 0.1, y = 0.1"
      })
  void aSolutionThatTrulyGetsToARepellerIsNotBlamedOnRounding(String model) throws IOException {
    assertEquals(List.of("ok"), statuses(command(model, "sweep --vary m=2:2:1 --keep 5")));
    assertFalse(command(model, "lyapunov --steps 1000").err().contains("W502"));
  }

  @Test
  void theExponentIsMeasuredUpToTheRounding() throws IOException {
    String exponent = command(TENT, "lyapunov --steps 1000").result().split("[,\n]", -1)[3];
    assertEquals(Math.log(2), Double.parseDouble(exponent), 0.1);
  }

  @Test
  void aFollowedSweepStartsAgainAfterARoundedPoint() throws IOException {
    assertEquals(
        List.of("rounded", "ok"),
        statuses(command(TENT, "sweep --vary m=2:1.9:2 --follow --measure period")));
  }
}
