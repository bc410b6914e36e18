package org.lagoon.exchange.internal.account;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lagoon.core.internal.data.Measurements;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;

/** What a system's equations do not show: the step that they were made with, and their data. */
public final class Origins {
  private Origins() {}

  /** A sentence for each. */
  public static List<String> of(Instance instance) {
    return Stream.concat(
            discretisation(instance).stream(), instance.system().data().stream().map(Origins::data))
        .toList();
  }

  public static Optional<String> discretisation(Instance instance) {
    DifferenceSystem system = instance.system();
    return instance
        .step()
        .map(size -> Numerals.rounded(size, 10))
        .map(
            size ->
                "The differential equations are discretised with step "
                    + size
                    + ", so "
                    + system.writtenTime()
                    + " = "
                    + (size.equals("1") ? "" : size + "*")
                    + system.time()
                    + ". All results are about that difference system.");
  }

  private static String data(Measurements data) {
    return "The coefficient "
        + data.name()
        + " is the column \""
        + data.header()
        + "\" of "
        + data.file()
        + ", with "
        + Numerals.grouped(data.size())
        + (data.size() == 1 ? " value" : " values")
        + (data.periodic() ? " repeated for ever." : ".");
  }
}
