package org.lagoon.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lagoon.tests.Checkout;

/** The reference values were computed apart from Lagoon. */
class TrajectoriesTest {
  private record Row(String model, String settings, int time, String variable, BigDecimal value) {}

  private static List<Row> rows() throws IOException {
    try (InputStream table = TrajectoriesTest.class.getResourceAsStream("trajectories.csv")) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(","))
          .map(c -> new Row(c[0], c[1], Integer.parseInt(c[2]), c[3], new BigDecimal(c[4])))
          .toList();
    }
  }

  static Stream<Arguments> runs() throws IOException {
    return rows().stream()
        .map(row -> List.of(row.model, row.settings))
        .distinct()
        .map(run -> Arguments.of(run.toArray()));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void aRunMatchesTheReferenceToNineDigits(String model, String settings) throws IOException {
    compare(model, settings, false);
  }

  @Test
  void rickersMapComesBackFromFarBelowTheSmallestDouble() throws IOException {
    compare("ricker.lag", "r=8", true);
  }

  @Test
  void everyModelOfTheReferenceIsAnExample() throws IOException {
    List<String> models = rows().stream().map(Row::model).distinct().toList();
    assertEquals(12, models.size());
    assertTrue(Checkout.examples().containsAll(models));
  }

  private static void compare(String model, String settings, boolean log) throws IOException {
    List<Row> rows =
        rows().stream().filter(r -> r.model.equals(model) && r.settings.equals(settings)).toList();
    var args =
        new ArrayList<Object>(
            List.of(
                "run",
                Checkout.file("examples/" + model),
                "--steps",
                rows.stream().mapToInt(Row::time).max().orElseThrow()));
    Arrays.stream(settings.split(" "))
        .filter(s -> !s.isEmpty())
        .forEach(s -> args.add("--set=" + s));
    if (log) {
      args.add("--log");
    }
    List<List<String>> csv =
        CommandResult.of(args.toArray())
            .result()
            .lines()
            .map(line -> List.of(line.split(",")))
            .toList();
    for (Row row : rows) {
      var printed = new BigDecimal(csv.get(row.time + 1).get(csv.getFirst().indexOf(row.variable)));
      BigDecimal value = log ? BigDecimalMath.exp(printed, MathContext.DECIMAL128) : printed;
      assertTrue(
          value.subtract(row.value).abs().compareTo(row.value.abs().movePointLeft(9)) <= 0,
          row + " but was " + value);
    }
  }
}
