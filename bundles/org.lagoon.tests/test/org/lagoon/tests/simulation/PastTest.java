package org.lagoon.tests.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.simulator.internal.runtime.Past;

class PastTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "1, 0", "2, -7", "4, 3", "7, 4294967290", "8, 1000000000000000"})
  void holdsJustTheTimesThatItsLagsReach(int longestLag, long start) {
    var past = new Past(longestLag);
    past.moveTo(start - 1);
    for (int step = 0; step < 40; step++) {
      past.add(step);
      double now = (double) (start + step);
      for (int lag = 0; lag <= Math.min(step, longestLag); lag++) {
        assertEquals(step - lag, past.at(now - lag));
        assertEquals(step - lag, past.at(Math.nextDown(now - lag)));
      }
      for (double lag :
          new double[] {-1, longestLag + 1, 0x1p32, 0x1p53, -1e300, 1e300, Double.NaN}) {
        assertEquals(Double.NaN, past.at(now - lag));
      }
    }
  }
}
