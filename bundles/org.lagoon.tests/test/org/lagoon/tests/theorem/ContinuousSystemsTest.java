package org.lagoon.tests.theorem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.lagoon.proof.internal.verdict.HypothesisStatus;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.tests.Checkout;
import org.lagoon.tests.Models;

/** With step 1, each paper's differential equations give its difference equations. */
class ContinuousSystemsTest {
  /** System (1.4), with the coefficients of Example 4.1. */
  private static final String LIU_LIU =
      """
      step 1
      let a(t) = 0.5 + 0.01*sin(t)
      let b(t) = 0.38 + 0.02*sin(t)
      let c(t) = 0.02 + 0.01*sin(t)
      let d(t) = 0.015 + 0.005*sin(t)
      let p(t) = 0.26 + 0.03*sin(t)
      let q(t) = 0.97 + 0.02*sin(t)
      param tau = 1
      x'(t) = x(t) * (a(t) - b(t)*x(t) - c(t)*y(t)
                      - integral(s = 0..tau, 0.024*x(t-s)) - integral(s = 0..tau, 0.001*y(t-s)))
      y'(t) = y(t) * (-d(t) + p(t)*x(t) - q(t)*y(t)
                      + integral(s = 0..tau, 0.01*x(t-s)) - integral(s = 0..tau, 0.02*y(t-s)))
      init x(-1) = 1.0, x(0) = 0.95, y(-1) = 0.29, y(0) = 0.3
      """;

  /** System (1.2), with the coefficients of (5.1). */
  private static final String XU_WU =
      """
      step 1
      let tau(t) = 1
      x'(t) = x(t) * (2 + 0.03*sin(t*pi/2) - (0.4 + 0.01*sin(t*pi/2))*x(t - tau(t))
                      - (0.05 + 0.02*cos(t*pi/2))*y(t - tau(t)))
      y'(t) = y(t) * (3 + 0.05*cos(t*pi/2) - (0.5 + 0.2*sin(t*pi/2))*x(t - tau(t))
                      - (0.4 + 0.02*sin(t*pi/2))*y(t - tau(t)))
      init x = 4, y = 2
      """;

  static List<Arguments> papers() {
    return List.of(Arguments.of("liu-liu-2011", LIU_LIU), Arguments.of("xu-wu-2015", XU_WU));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("papers")
  void itRunsAndIsJudgedAsTheDiscreteOne(String paper, String continuous) throws IOException {
    String discrete = Checkout.text("examples/" + paper + ".lag");
    assertArrayEquals(Models.values(discrete, 50), Models.values(continuous, 50));
    LongRun found = TheoremFixture.of(continuous);
    TheoremFixture.assertAlike(TheoremFixture.of(discrete), found, (_, figure) -> figure);
    assertTrue(
        found.theorems().stream()
            .anyMatch(one -> one.id().startsWith(paper) && !one.figures().isEmpty()));
  }

  @Test
  void aDelayThatVariesIsRecognisedToo() {
    String discrete =
        "let tau(n) = 1 + mod(n, 2)\n"
            + TheoremFixture.growing(
                "0.2 - 0.4*x(n - tau(n)) - 0.01*y(n-1)", "0.3 - 0.01*x(n-1) - 0.5*y(n-1)");
    String continuous =
        """
        step 1
        x'(t) = x(t)*(0.2 - 0.4*x(t - 1.5 - mod(t, 2)) - 0.01*y(t-1))
        y'(t) = y(t)*(0.3 - 0.01*x(t-1) - 0.5*y(t-1))
        """;
    LongRun found = TheoremFixture.of(continuous);
    TheoremFixture.assertAlike(TheoremFixture.of(discrete), found, (_, figure) -> figure);
    assertTrue(
        found.theorems().stream()
            .anyMatch(
                one -> one.id().startsWith("xu-wu") && one.status() == HypothesisStatus.HOLDS));
  }
}
