package org.lagoon.simulator.internal.runtime;

import org.lagoon.core.internal.data.MeasuredSeries;
import org.lagoon.core.internal.number.Real;

/** A measured coefficient as generated code reads it. A position without a row gives no value. */
public final class Rows {
  private final MeasuredSeries data;

  public Rows(MeasuredSeries data) {
    this.data = data;
  }

  public double at(double position) {
    int row = data.row(position);
    return row < 0 ? Double.NaN : Plain.safe(data.column().value(row));
  }

  public Real at(Real position) {
    return data.at(position);
  }
}
