package org.lagoon.proof.internal.trap;

import java.util.Arrays;
import java.util.Objects;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.flow.Flow;
import org.lagoon.proof.internal.flow.Past;
import org.lagoon.proof.internal.flow.Phases;
import org.lagoon.proof.internal.flow.Region;

/** The image lemma: what is in the boxes now is in their images next. */
public final class Image {
  private Image() {}

  /** Maps the boxes forward until a pass gains less than a share of their width. */
  public static void tighten(Region region, double stall, int mostPasses) {
    Phases phases = region.phases();
    Flow flow = region.flow();
    int[] order = phases.inTurn();
    var images = new Interval[phases.count()][];
    double gain = 1;
    for (int pass = 0; pass < mostPasses && gain > stall; pass++) {
      gain = 0;
      for (int phase : order) {
        Past past = region.past(phase);
        var image = new Interval[flow.size()];
        Arrays.setAll(
            image,
            variable ->
                region.isExtinct(variable)
                    ? Interval.ALL
                    : Objects.requireNonNull(
                        flow.image(phases, phase, variable, past, region.cuts())));
        images[phase] = image;
        for (int next : phases.shifted(1)[phase]) {
          gain = Math.max(gain, narrow(region, next, images));
        }
      }
    }
  }

  private static double narrow(Region region, int phase, Interval[][] images) {
    int[] before = region.phases().shifted(-1)[phase];
    double gain = 0;
    for (int earlier : before) {
      if (images[earlier] == null) {
        return 1;
      }
    }
    for (int variable = 0; variable < region.flow().size(); variable++) {
      Interval hull = images[before[0]][variable];
      for (int earlier : before) {
        hull = hull.hull(images[earlier][variable]);
      }
      gain = Math.max(gain, region.narrow(phase, variable, hull));
    }
    return gain;
  }
}
