package org.lagoon.tests.dynamics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.analysis.internal.orbits.OrbitResult;
import org.lagoon.analysis.internal.run.RunAnalysis;
import org.lagoon.report.internal.picture.PictureFormat;
import org.lagoon.report.internal.plot.Markers;
import org.lagoon.report.internal.plot.OrbitMarkers;
import org.lagoon.report.internal.plot.PhasePlane;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.Models;
import org.lagoon.tests.cli.CommandResult;

class OrbitsTest {
  private static final String LOGISTIC = "x(n+1) = %s*x(n)*(1 - x(n))\ninit x = 0.3";

  @TempDir Path folder;

  private CommandResult search(String model, int period, Object... options) throws IOException {
    String text = model.contains("=") ? model : Checkout.text("examples/" + model + ".lag");
    Path file = Files.writeString(folder.resolve("model.lag"), text);
    return CommandResult.of(
        Stream.concat(Stream.of("orbits", file, "--period", period), Stream.of(options)).toArray());
  }

  private List<JsonObject> orbits(String model, int period, String... settings) throws IOException {
    Object[] options =
        Stream.concat(Stream.of("--json"), Stream.of(settings).map(s -> "--set=" + s)).toArray();
    return JsonParser.parseString(search(model, period, options).result())
        .getAsJsonObject()
        .getAsJsonArray("orbits")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static double[] values(JsonObject orbit, String variable) {
    return orbit.getAsJsonObject("values").getAsJsonArray(variable).asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  private static double[] multipliers(JsonObject orbit, String part) {
    return orbit.getAsJsonArray("multipliers").asList().stream()
        .mapToDouble(value -> value.getAsJsonObject().get(part).getAsDouble())
        .toArray();
  }

  private static List<String> stabilities(List<JsonObject> orbits) {
    return orbits.stream().map(orbit -> orbit.get("stability").getAsString()).toList();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"1, 2", "2, 2.526", "4, 2.656"})
  void rickersCyclesDoubleWhereTheirMultiplierPassesMinusOne(int period, double r)
      throws IOException {
    JsonObject before = orbits("ricker", period, "r=" + (r - 0.0005)).getLast();
    JsonObject after = orbits("ricker", period, "r=" + (r + 0.0005)).getLast();
    assertEquals(List.of("stable", "unstable"), stabilities(List.of(before, after)));
    assertEquals(-1, multipliers(before, "re")[0], 0.02);
    assertEquals(-1, multipliers(after, "re")[0], 0.02);
    assertEquals(List.of(), orbits("ricker", 2 * period, "r=" + (r - 0.0005)));
    assertEquals(List.of("stable"), stabilities(orbits("ricker", 2 * period, "r=" + (r + 0.0005))));
  }

  @Test
  void anEquilibriumAtItsDoublingIsNoCycle() throws IOException {
    assertEquals(List.of("unstable", "undecided"), stabilities(orbits("ricker", 1, "r=2")));
    assertEquals(List.of(), orbits("ricker", 2, "r=2"));
    assertEquals(List.of(), orbits(LOGISTIC.formatted(3), 2));
  }

  @ParameterizedTest
  @CsvSource({"0.99, stable", "1, undecided", "1.01, unstable"})
  void withALagRickersEquilibriumHasComplexMultipliers(double r, String stability)
      throws IOException {
    JsonObject orbit = orbits("ricker", 1, "lag=1", "r=" + r).getLast();
    double imaginary = Math.sqrt(r - 0.25);
    assertArrayEquals(new double[] {0.5, 0.5}, multipliers(orbit, "re"), 1e-12);
    assertArrayEquals(new double[] {imaginary, -imaginary}, multipliers(orbit, "im"), 1e-12);
    assertEquals(Math.sqrt(r), multipliers(orbit, "modulus")[0], 1e-12);
    assertEquals(stability, orbit.get("stability").getAsString());
  }

  @Tag("slow")
  @Test
  void xuAndWusBoundaryCycleIsFoundWithItsRelatives() throws IOException {
    List<JsonObject> boundary =
        orbits("xu-wu-2015", 12).stream()
            .filter(orbit -> Arrays.stream(values(orbit, "y")).allMatch(y -> y == 0))
            .toList();
    assertEquals(8, boundary.size());
    List<JsonObject> published =
        boundary.stream()
            .filter(
                orbit ->
                    IntStream.of(0, 4, 8)
                        .anyMatch(
                            k -> Math.abs(values(orbit, "x")[k] - 0.0305394420737465) < 1e-12))
            .toList();
    assertEquals(List.of("unstable"), stabilities(published));
    assertEquals(0.195673, multipliers(published.getFirst(), "re")[1], 5e-7);
  }

  @Test
  void henonsEquilibriaHaveBothSigns() throws IOException {
    double root = Math.sqrt(0.49 + 5.6);
    List<JsonObject> orbits = orbits("henon", 1);
    assertArrayEquals(
        new double[] {(-0.7 - root) / 2.8, (-0.7 + root) / 2.8},
        orbits.stream().mapToDouble(orbit -> values(orbit, "x")[0]).toArray(),
        1e-14);
    double[] multipliers = multipliers(orbits.getFirst(), "re");
    assertEquals(-0.3, multipliers[0] * multipliers[1], 1e-14);
  }

  /** The full logistic map has a cycle for each binary necklace that does not repeat. */
  @ParameterizedTest
  @CsvSource({"1, 2", "2, 1", "3, 2", "6, 9", "9, 56"})
  void theFullLogisticMapsCyclesAreEachFoundOnce(int period, int count) throws IOException {
    List<JsonObject> orbits = orbits(LOGISTIC.formatted(4), period);
    assertEquals(count, orbits.size());
    assertEquals(Math.pow(2, period), multipliers(orbits.getLast(), "modulus")[0], 1e-6);
  }

  @Test
  void everyFaceHasItsEquilibrium() throws IOException {
    String model =
        """
        x(n+1) = x(n)*exp(1 - x(n)/1e6)
        y(n+1) = y(n)*exp(0.5 - y(n-2))
        z(n+1) = z(n)*exp(3 - 1e4*z(n))
        """;
    assertEquals(8, orbits(model, 1).size());
  }

  @Test
  void aCycleMaySkipGenerationsOrDipBeyondADouble() throws IOException {
    List<JsonObject> skipping = orbits("x(n+1) = 2*x(n-1)/(1 + x(n-1))", 2);
    assertEquals(1, skipping.size());
    assertArrayEquals(new double[] {0, 1}, values(skipping.getFirst(), "x"), 1e-12);
    String dipping = "x(n+1) = x(n)*exp(cycle(n, -1000, 1000.5) - x(n))\ninit x = 1";
    assertTrue(search(dipping, 2).result().contains("1  1.539362e-435"));
  }

  @Test
  void rootsThatOnlyRoundingMakesAreLeftOut() throws IOException {
    assertEquals(1, orbits("x(n+1) = x(n)/(1 + x(n))", 1).size());
    assertEquals(0, orbits("x(n+1) = x(n) + exp(-x(n))", 1).size());
    assertEquals(1, orbits(LOGISTIC.formatted(1), 1).size());
    assertEquals(0, orbits("x(n+1) = x(n) + 1", 1).size());
  }

  @Test
  void aContinuumIsShownByAFewOfItsMembers() throws IOException {
    String text = search("x(n+1) = (1 + x(n))/x(n-1)", 5).result();
    assertTrue(text.contains("found 3 orbits") && text.contains("infinitely many"), text);
    assertEquals(3, orbits("x(n+1) = max(x(n), 1)", 1).size());
  }

  @Test
  void thePeriodMustSuitTheForcing() throws IOException {
    search("xu-wu-2015", 6).assertFails(2, "a multiple of 4");
    assertTrue(search("wu-li-2013", 1).result().contains("no cycles"));
    assertEquals(List.of(), orbits("wu-li-2013", 1));
    search("ricker", 0).assertFails(2, "at least 1");
    search("ricker", 1000).assertFails(2, "longest period");
    search("ricker", 1, "--set", "lag=1000").assertFails(2, "1,001 values");
  }

  @Test
  void thePhasePlaneMarksEachKindOfOrbitInPicturesToo() throws IOException {
    LoadedModel model = Models.load(LOGISTIC.formatted(3.2));
    var now = new PhasePlane.Coordinate(0, 0);
    var before = new PhasePlane.Coordinate(0, 1);
    List<Markers> marks = OrbitMarkers.of(OrbitResult.upTo(model, 4, Monitor.NONE), before, now);
    assertEquals(
        List.of("◆ stable 2-cycle", "○ unstable equilibrium"),
        marks.stream().map(Markers::caption).toList());
    double root = Math.sqrt(4.2 * 0.2);
    assertEquals((4.2 + root) / 6.4, marks.getFirst().places().getFirst().x(), 1e-12);
    assertEquals((4.2 - root) / 6.4, marks.getFirst().places().getFirst().y(), 1e-12);
    Plot plot =
        PhasePlane.cobweb(model.instance(), x -> RunAnalysis.image(model, x), List.of(), 0)
            .marked(marks);
    Path file = folder.resolve("marks.svg");
    PictureFormat.of(file).orElseThrow().write(plot, plot.extent(), file);
    assertTrue(Files.readString(file).contains("stable 2-cycle"));
  }
}
