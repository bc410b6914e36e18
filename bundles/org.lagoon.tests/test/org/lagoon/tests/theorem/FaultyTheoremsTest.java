package org.lagoon.tests.theorem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.proof.Checklist;
import org.lagoon.proof.Model;
import org.lagoon.proof.NotApplicable;
import org.lagoon.proof.Theorem;
import org.lagoon.proof.internal.verdict.HypothesisStatus;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.Verdict;

class FaultyTheoremsTest {
  /** Its prey and predator are permanent, by Liu and Liu's Theorem 2.3. */
  private static final Instance PERMANENT =
      TheoremFixture.instance(
          TheoremFixture.growing("0.8 - x(n) - 0.1*y(n)", "-0.01 + 0.3*x(n) - y(n)"));

  static Stream<Theorem> faults() {
    return Stream.of(
        (_, _) -> {
          throw new IllegalStateException("no");
        },
        (_, _) -> {
          throw new OutOfMemoryError();
        },
        (_, _) -> FaultyTheoremsTest.<RuntimeException>undeclared(new IOException()),
        (_, _) -> {
          throw new NotApplicable(null);
        },
        FaultyTheoremsTest::forEver,
        (model, _) -> model.growth(2),
        (model, _) -> model.read(0, -1),
        (model, _) -> model.number(Double.NaN),
        (model, list) -> list.positive("a", model.growth(0)),
        (_, list) -> list.extinct(2),
        (_, list) -> list.attractedToPeriod(0),
        (_, list) -> list.best(List.of()),
        (_, list) -> list.concludes(null),
        (_, list) -> list.hypothesis("(1)", "a > 0", null),
        (_, list) -> list.figure("a", "a", list.figure("a", "a", Interval.ONE)),
        (_, list) -> list.endsBetween(0, Interval.of(2), Interval.ONE),
        (_, list) -> list.endsBetween(0, Interval.of(-2), Interval.of(-1)));
  }

  @SuppressWarnings("unchecked")
  private static <T extends Exception> void undeclared(Exception thrown) throws T {
    throw (T) thrown;
  }

  private static void forEver(Model model, Checklist list) {
    if (!model.variables().isEmpty()) {
      forEver(model, list);
    }
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aTheoremThatThrowsOrSaysNonsenseIsNamedAndAllElseWorks(Theorem fault) {
    LongRun found =
        TheoremFixture.with(
                TheoremFixture.BUILT_IN.all(),
                (model, list) -> {
                  list.extinct(0);
                  fault.check(model, list);
                })
            .checkTheorems(PERMANENT, TheoremFixture.AMPLE, () -> false);
    assertEquals(HypothesisStatus.UNDECIDED, TheoremFixture.theorem(found, "mine/1").status());
    assertEquals(1, found.problems().size());
    assertTrue(
        found.problems().getFirst().contains("mine: the theorem mine/1 failed"),
        found.problems()::toString);
    assertEquals(Verdict.PROVED, found.permanence().verdict());
  }

  @Test
  void conclusionsCountOnlyIfEveryHypothesisHolds() {
    for (Interval margin : List.of(Interval.ZERO, Interval.UNIT, Interval.ALL)) {
      LongRun found =
          TheoremFixture.with(
                  List.of(),
                  (_, list) -> {
                    list.hypothesis("(1)", "a > 0", Interval.ONE);
                    list.hypothesis("(2)", "b > 0", margin);
                    list.permanent();
                    list.endsBetween(0, Interval.of(2), Interval.ONE);
                  })
              .checkTheorems(PERMANENT, TheoremFixture.AMPLE, () -> false);
      assertEquals(Verdict.UNDECIDED, found.permanence().verdict());
      assertEquals(List.of(), found.problems());
    }
  }

  static Stream<Theorem> falsehoods() {
    return Stream.of(
        (_, list) -> list.extinct(1),
        (_, list) -> list.endsBetween(0, Interval.of(50), Interval.of(60)));
  }

  @ParameterizedTest
  @MethodSource("falsehoods")
  void aTheoremThatContradictsTheProverLeavesNothingClaimed(Theorem falsehood) {
    LongRun found =
        TheoremFixture.with(List.of(), falsehood)
            .check(PERMANENT, TheoremFixture.AMPLE, () -> false);
    assertTrue(found.problems().toString().contains("mine/1"), found.problems()::toString);
    assertEquals(Verdict.UNDECIDED, found.permanence().verdict());
    assertEquals(Verdict.UNDECIDED, found.extinction().get(1).verdict());
    assertEquals(List.of(Optional.empty(), Optional.empty()), found.bounds());
  }
}
