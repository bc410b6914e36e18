package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lagoon.ui.tests.WorkbenchDriver.await;
import static org.lagoon.ui.tests.WorkbenchDriver.line;
import static org.lagoon.ui.tests.WorkbenchDriver.marks;
import static org.lagoon.ui.tests.WorkbenchDriver.open;
import static org.lagoon.ui.tests.WorkbenchDriver.see;
import static org.lagoon.ui.tests.WorkbenchDriver.view;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.ui.internal.views.EquationsView;

class DataAndStepsTest extends WorkbenchFixture {
  @Test
  void thePlotFollowsTheDataFile(@TempDir Path folder) throws IOException {
    Path data = Files.writeString(folder.resolve("w.csv"), "mm\n3\n4\n");
    open(folder, "data rain = \"w.csv\" column \"mm\" periodic\nx(n+1) = rain(n) init x = 1");
    await("the plot is drawn", () -> line(series, 0).length > 0);
    assertEquals(4, see(() -> line(series, 0)[2]));

    Files.writeString(data, "mm\n3\n5\n");
    await("the new value is drawn", () -> line(series, 0)[2] == 5);

    Files.delete(data);
    await("the file is missed", () -> marks().toString().contains("cannot read w.csv"));

    Files.writeString(data, "day;mm\r\n1;3\r\n2;6,5\r\n", StandardCharsets.UTF_16);
    await(
        "the file is back",
        () -> marks().isEmpty() && line(series, 0).length > 0 && line(series, 0)[2] == 6.5);
  }

  @Test
  void theEquationsViewNamesTheStep(@TempDir Path folder) throws IOException {
    open(folder, "step 0.5 x'(t) = x(t)*(1 - x(t - 1)) init x = 0.5");
    await("the plot is drawn", () -> line(series, 0).length > 0);
    assertEquals(0.5 * Math.exp(0.25), see(() -> line(series, 0)[1]), 1e-15);
    EquationsView equations = view(EquationsView.ID, EquationsView.class);
    await(
        "it is typeset",
        () -> equations.typeset().isPresent() && equations.notes().message().contains("t = 0.5*n"));
  }
}
