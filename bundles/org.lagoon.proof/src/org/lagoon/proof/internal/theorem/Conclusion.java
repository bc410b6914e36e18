package org.lagoon.proof.internal.theorem;

import org.lagoon.core.Interval;
import org.lagoon.proof.internal.verdict.AttractorKind;

/** One thing that a theorem concludes. */
public sealed interface Conclusion {
  record Permanent() implements Conclusion {}

  record EndsIn(int variable, Interval bounds) implements Conclusion {}

  record Attractive() implements Conclusion {}

  record Attracted(AttractorKind solution) implements Conclusion {}

  record Extinct(int variable) implements Conclusion {}

  default boolean isAbout(int one) {
    return switch (this) {
      case Permanent _, Attractive _, Attracted _ -> true;
      case EndsIn(int variable, _) -> variable == one;
      case Extinct(int variable) -> variable == one;
    };
  }
}
