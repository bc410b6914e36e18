package org.lagoon.simulator.internal.dynamics;

/**
 * Counts a search's work, in rough nanoseconds, so that it ends at the same place on any machine.
 */
final class WorkCounter {
  private static final long BETWEEN_REPORTS = 2_000_000;

  private final long budget;
  private final Runnable report;
  private long spent;
  private long reported;

  WorkCounter(long budget, Runnable report) {
    this.budget = budget;
    this.report = report;
  }

  void spend(long work) {
    spent += work;
    if (spent - reported > BETWEEN_REPORTS) {
      reported = spent;
      report.run();
    }
  }

  void spendOnStep(StateVector state) {
    spend(100L * state.pasts().length + 15L * state.size());
  }

  void spendOnMatrix(long rows) {
    spend(500 + 30 * rows * rows + rows * rows * rows / 2);
  }

  boolean isSpent() {
    return spent > budget;
  }
}
