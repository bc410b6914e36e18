package org.lagoon.tests.dynamics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.simulator.internal.dynamics.OrbitSearch;
import org.lagoon.simulator.internal.dynamics.PeriodicOrbit;
import org.lagoon.simulator.internal.dynamics.TangentCode;
import org.lagoon.tests.Models;

/** The search at jumps, at any scale, at folds, and with many species. */
class OrbitSearchTest {
  private static OrbitSearch.Result search(String model, int period) {
    Instance instance = Models.instance(model.replace("; ", "\n"));
    return OrbitSearch.of(
        new TangentCode(new Simulator(), instance.system()),
        instance,
        period,
        OrbitSearch.THOROUGH,
        _ -> {});
  }

  private static List<PeriodicOrbit> orbits(String model, int period) {
    return search(model, period).orbits();
  }

  private static String stabilities(List<PeriodicOrbit> orbits) {
    return orbits.stream().map(orbit -> orbit.stability().word()).collect(Collectors.joining(" "));
  }

  private static double[] firstValues(List<PeriodicOrbit> orbits, int variable) {
    return orbits.stream().mapToDouble(orbit -> orbit.at(variable, 0).toDouble()).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mod(y, 1)", "y - floor(y)", "if(y >= 1, y - 1, y)", "y + ceil(-y)"})
  void aCycleThroughTheSeamOfACircleIsListedOnceFromZero(String wrapped) {
    List<PeriodicOrbit> orbits =
        orbits("let y = x(n) + 0.5 - 0.9/(2*pi)*sin(2*pi*x(n)); x(n+1) = " + wrapped, 2);
    assertArrayEquals(new double[] {0, 0.315618}, firstValues(orbits, 0), 1e-6);
    assertTrue(orbits.getFirst().at(0, 0).signum() == 0 && orbits.getFirst().isolated());
    assertEquals(0.1 * 1.9, orbits.getFirst().multipliers().getFirst().real(), 1e-10);
  }

  /** A linear map A of a torus has |det(A^p - 1)| points whose period divides p. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x(n+1) = mod(2*x(n), 1)                                          | 1 | 1
          x(n+1) = mod(2*x(n), 1)                                          | 6 | 9
          x(n+1) = mod(-2*x(n), 1)                                         | 1 | 3
          x(n+1) = mod(-2*x(n), 1)                                         | 2 | 0
          x(n+1) = mod(3*x(n) + pi, 2*pi) - pi                             | 2 | 3
          x(n+1) = mod(3*x(n), -1e-9)                                      | 2 | 3
          x(n+1) = 3*x(n) - 7*floor(3*x(n)/7)                              | 2 | 3
          x(n+1) = mod(2*x(n) + y(n), 1); y(n+1) = mod(x(n) + y(n), 1)     | 1 | 1
          x(n+1) = mod(2*x(n) + y(n), 1); y(n+1) = mod(x(n) + y(n), 1)     | 4 | 10
          x(n+1) = mod(3*x(n) - x(n-1), 1)                                 | 3 | 5
          x(n+1) = mod(2*x(n) + cycle(n, 0.25, 0.5), 1)                    | 2 | 3
          x(n+1) = mod(2*x(n) + cycle(n, 0.25, 0.5), 1)                    | 4 | 6
          x(n+1) = mod(2*x(n), 1); y(n+1) = (y(n) + floor(2*x(n)))/2       | 1 | 1
          x(n+1) = mod(2*x(n), 1); y(n+1) = (y(n) + floor(2*x(n)))/2       | 4 | 3
          x(n+1) = if(x(n) < 0.5, 2*x(n), 2 - 2*x(n))                      | 5 | 6
          """)
  void piecewiseLinearMapsHaveAsManyCyclesAsTheyShould(String model, int period, int count) {
    assertEquals(count, orbits(model, period).size());
  }

  @Test
  void theStandardMapHasTwoEquilibriaAndNoneAtAFullTurn() {
    String model =
        """
        let kicked = p(n) + sin(q(n))
        q(n+1) = mod(q(n) + kicked, 2*pi)
        p(n+1) = mod(kicked, 2*pi)
        """;
    List<PeriodicOrbit> orbits = orbits(model, 1);
    assertArrayEquals(new double[] {0, Math.PI}, firstValues(orbits, 0), 1e-14);
    assertArrayEquals(new double[] {0, 0}, firstValues(orbits, 1));
    assertEquals("unstable undecided", stabilities(orbits));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          if(x(n) < 1, x(n)/2 + 0.5, 0.25)                | ''
          if(x(n) <= 1, x(n)/2 + 0.5, 0.25)               | undecided
          if(x(n) < 1.000001, x(n)/2 + 0.5, 0.25)         | stable
          if(x(n) < 0.3, 0.1*x(n) + 0.27, 0.1)            | ''
          if(x(n) < 1, 2*x(n)/(1 + x(n)), x(n)/2)         | unstable
          if(x(n) > 0, 2*x(n)/(1 + x(n)), 0)              | unstable stable
          min(3*x(n)/(1 + x(n)), 2)                       | unstable stable
          max(0, 2*x(n)*(1 - 1e12*x(n)))                  | unstable stable
          mod(x(n) + 1 - 0.9/(2*pi)*sin(2*pi*x(n)), 1)    | stable unstable
          2*mod(x(n)/2 - 0.1*sin(pi*x(n)), 1)             | stable unstable
          x(n) - sin(x(n))/2 - 2*pi*floor((x(n) - sin(x(n))/2)/(2*pi)) | stable unstable
          mod(x(n)*exp(1 - x(n)), 1e12)                   | unstable stable
          mod(-x(n)/2, 1)                                 | undecided stable
          mod(x(n)^2, 1)                                  | stable
          ceil(x(n))/2 + 0.75                             | stable stable
          """)
  void anEquilibriumOnAThresholdCountsOnlyOnTheSideThatHoldsThere(String next, String expected) {
    assertEquals(expected, stabilities(orbits("x(n+1) = " + next, 1)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e9, 1e15})
  void anAlleeModelHasItsThreeEquilibriaInAnyUnits(double size) {
    String model = "param A = " + size + "; x(n+1) = 3*A*x(n)^2/(A^2 + x(n)^2)";
    List<PeriodicOrbit> orbits = orbits(model, 1);
    double[] expected = {0, size * (3 - Math.sqrt(5)) / 2, size * (3 + Math.sqrt(5)) / 2};
    assertArrayEquals(expected, firstValues(orbits, 0), size * 1e-12);
    assertEquals("stable unstable stable", stabilities(orbits));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"1e-12, 1e15", "1e15, 1e-12", "1e12, 1e3"})
  void eachVariableMayHaveItsOwnUnits(String a, String b) {
    String units = "param A = " + a + ", B = " + b + "; ";
    String henon = units + "x(n+1) = A*(1 - 1.4*(x(n)/A)^2 + y(n)/B); y(n+1) = 0.3*B*x(n)/A";
    assertEquals(2, orbits(henon, 1).size());
    assertEquals(1, orbits(henon, 4).size());
    String stages = units + "x(n+1) = 3*A*y(n)^2/(B^2 + y(n)^2); y(n+1) = B*x(n-1)/A";
    assertEquals("stable unstable stable", stabilities(orbits(stages, 1)));
    String predation =
        units
            + "x(n+1) = x(n)*exp(0.2*(1 - x(n)/A)*(5*x(n)/A - 1) - y(n)/B);"
            + " y(n+1) = y(n)*exp(x(n)/A - 0.8)";
    assertEquals("stable unstable stable unstable", stabilities(orbits(predation, 1)));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x(n+1) = (1 + sqrt(8))*x(n)*(1 - x(n))               | 3 | undecided
          x(n+1) = (1 + sqrt(8) + 1e-11)*x(n)*(1 - x(n))       | 3 | stable unstable
          x(n+1) = (1 + sqrt(8) - 1e-9)*x(n)*(1 - x(n))        | 3 | ''
          x(n+1) = x(n)^2 - 1.75                               | 3 | undecided
          x(n+1) = 2e9*x(n)^2/(1e18 + x(n)^2)                  | 1 | stable undecided
          x(n+1) = exp(x(n) - 1)                               | 1 | undecided
          x(n+1) = x(n) + 1e6*(x(n) - 0.3)^2                   | 1 | undecided
          x(n+1) = (x(n)^2 + 1000.35) - 1000.1                 | 1 | undecided
          x(n+1) = 1 + 0.1225*x(n)^2 + 0.3*x(n-1)              | 1 | undecided
          x(n+1) = mod(x(n) + 0.1 - 0.1*cos(2*pi*x(n)), 1)     | 1 | undecided
          x(n+1) = -3*x(n) - 3*x(n-1) - x(n-2)                 | 1 | undecided
          x(n+1) = x(n)*exp(1e-6*(1 - x(n)))                   | 1 | unstable stable
          """)
  void aFoldIsUndecidedButOrbitsBesideItAreNot(String model, int period, String expected) {
    assertEquals(
        expected,
        orbits(model, period).stream()
            .map(orbit -> orbit.stability().word())
            .sorted((a, b) -> expected.indexOf(" " + a) - expected.indexOf(" " + b))
            .collect(Collectors.joining(" ")));
  }

  @Test
  void extremeSizesMakeNoOrbitsOfTheirOwn() {
    assertEquals(0, orbits("x(n+1) = x(n) + 2 + sin(x(n))", 1).size());
    assertEquals(1, orbits("x(n+1) = (x(n) - 1)^2", 2).size());
    String parasitism =
        """
        H(n+1) = 2*H(n)*exp(-1e-12*P(n))
        P(n+1) = 1e-3*H(n)*(1 - exp(-1e-12*P(n)))
        """;
    assertArrayEquals(
        new double[] {0, 1e12 * Math.log(2)}, firstValues(orbits(parasitism, 1), 1), 1);
  }

  private static String competitors(int species, double competition) {
    String total =
        IntStream.range(0, species).mapToObj(i -> "x" + i + "(n)").collect(Collectors.joining("+"));
    return IntStream.range(0, species)
        .mapToObj(i -> "x#(n+1) = x#(n)*exp(0.8 - x#(n) - c*(total - x#(n)))".replace("#", "" + i))
        .collect(
            Collectors.joining(
                "\n", "param c = " + competition + "\nlet total = " + total + "\n", ""));
  }

  @Test
  void everySetOfWeakCompetitorsHasItsEquilibrium() {
    OrbitSearch.Result found = search(competitors(8, 0.02), 1);
    assertEquals(256, found.orbits().size());
    assertFalse(found.cutShort() || found.boundaryLeftOut());
  }

  @Test
  void ofManyStrongCompetitorsEachWinnerAndTheInteriorAreListed() {
    OrbitSearch.Result found = search(competitors(14, 1.5), 1);
    assertTrue(found.boundaryLeftOut() && !found.cutShort());
    assertEquals(
        14,
        found.orbits().stream()
            .filter(o -> o.stability() == PeriodicOrbit.Stability.STABLE)
            .count());
    assertEquals(16, found.orbits().size());
    assertTrue(
        found.orbits().stream()
            .anyMatch(o -> Math.abs(o.at(0, 0).toDouble() - 0.8 / (1 + 13 * 1.5)) < 1e-12));
  }
}
