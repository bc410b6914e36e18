package org.lagoon.tests.theorem;

import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/** Random systems of the papers' forms, for the tests of other packages. */
public final class RandomPapers {
  private RandomPapers() {}

  /** The equations of x and y, with sums written out for some seeds. */
  public static String text(long seed) {
    var random = new Random(new SplittableRandom(seed).nextLong());
    RandomSystem.Family[] families = RandomSystem.Family.values();
    RandomSystem system = RandomSystem.of(families[Math.floorMod(seed, families.length)], random);
    return new NotationVariant(
            random.nextBoolean() ? Set.of() : Set.of(NotationVariant.Change.EXPAND), random)
        .of(system);
  }
}
