package org.lagoon.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;
import org.lagoon.ui.internal.views.ParametersView;
import org.lagoon.ui.internal.views.TimeSeriesView;

/** Starts each test without editors, and fails it if anything reaches the error log. */
@ExtendWith(RunningWorkbench.class)
abstract class WorkbenchFixture {
  static final String RICKER =
      """
      param r = 1.5 in 0.1..4
      x(n+1) = x(n)*exp(r*(1 - x(n)))
      init x = 0.125
      """;

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener listener = (status, _) -> logged.add(status);

  TimeSeriesView series;
  ParametersView parameters;

  @BeforeEach
  final void startAfresh() {
    WorkbenchDriver.startAfresh();
    series = WorkbenchDriver.view(TimeSeriesView.ID, TimeSeriesView.class);
    parameters = WorkbenchDriver.view(ParametersView.ID, ParametersView.class);
    Platform.addLogListener(listener);
  }

  @AfterEach
  final void theErrorLogIsEmpty() {
    WorkbenchDriver.startAfresh();
    Platform.removeLogListener(listener);
    assertEquals(
        List.of(),
        logged.stream().filter(status -> status.matches(IStatus.ERROR | IStatus.WARNING)).toList());
  }
}
