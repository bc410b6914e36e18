package org.lagoon.tests.theorem;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.lagoon.proof.internal.verdict.HypothesisStatus;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.TheoremCheck;

@Tag("slow")
class InvarianceTest {
  private static final Map<RandomSystem.Family, String> THEOREMS =
      Map.of(
          RandomSystem.Family.LIU, "liu-liu-2011/2.3",
          RandomSystem.Family.XU, "xu-wu-2015/2.1",
          RandomSystem.Family.XU_WITHOUT_DELAY, "xu-wu-2015/3.1",
          RandomSystem.Family.WU, "wu-li-2013/4",
          RandomSystem.Family.WU_WEAK_PREDATION, "wu-li-2013/6",
          RandomSystem.Family.DU, "du-li-2014/11",
          RandomSystem.Family.CHEN, "chen-chen-li-2008/2.3",
          RandomSystem.Family.CHEN_EXCLUSION, "chen-chen-li-2008/4.3");

  @Property(seed = "41", tries = 100, shrinking = ShrinkingMode.OFF)
  void howASystemIsWrittenChangesNoStatusAndNoFigure(
      @ForAll RandomSystem.Family family, @ForAll long seed) {
    var random = new Random(seed);
    RandomSystem system = RandomSystem.of(family, random);
    Set<NotationVariant.Change> changes =
        Stream.of(NotationVariant.Change.values())
            .filter(_ -> random.nextBoolean())
            .collect(Collectors.toSet());
    String rewritten = new NotationVariant(changes, random).of(system);
    LongRun plain = TheoremFixture.of(NotationVariant.plain(system));
    TheoremCheck own = TheoremFixture.theorem(plain, THEOREMS.get(family));
    assertTrue(
        own.status() == HypothesisStatus.HOLDS || own.status() == HypothesisStatus.FAILS,
        () -> own.reason() + NotationVariant.plain(system));
    try {
      TheoremFixture.assertAlike(
          plain,
          TheoremFixture.of(rewritten),
          (id, name) -> changes.contains(NotationVariant.Change.SWAP) ? swapped(id, name) : name);
    } catch (AssertionError unlike) {
      throw new AssertionError(
          unlike.getMessage() + "\n" + NotationVariant.plain(system) + rewritten, unlike);
    }
  }

  /**
   * Where a theorem treats its species alike, figures are numbered in the order of the equations.
   */
  private static String swapped(String id, String name) {
    Matcher number = Pattern.compile("(H2_|[a-zA-Z]+)([12])(1?)").matcher(name);
    return id.matches("xu.*|chen.*/[23].*") && number.matches()
        ? number.group(1) + (3 - Integer.parseInt(number.group(2))) + number.group(3)
        : name;
  }
}
