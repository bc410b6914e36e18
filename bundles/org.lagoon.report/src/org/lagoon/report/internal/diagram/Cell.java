package org.lagoon.report.internal.diagram;

import org.lagoon.simulator.internal.sweep.Fate;

/** What a picture keeps of one point. */
sealed interface Cell {
  /** Not computed yet. */
  record Blank() implements Cell {}

  record Failed(Fate fate) implements Cell {}

  /** As many numbers for each of the variables that are drawn, or one for the whole system. */
  @SuppressWarnings("ArrayRecordComponent") // A million cells; nobody changes or compares them.
  record Values(double[] numbers) implements Cell {}

  record Survivors(String names) implements Cell {}

  record Proved(String verdict, String published) implements Cell {}
}
