package org.lagoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.number.Wide;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.dsl.internal.ReadResult;
import org.lagoon.simulator.internal.Run;

/** Takes a model's text through the stages, as far as a test needs. */
public final class Models {
  private static final ModelReader READER = new ModelReader();
  private static final Engines ENGINES = new Engines(READER);

  private Models() {}

  /** As if it stood among the examples, so that their data files are found. */
  public static LoadedModel load(String text) {
    return ENGINES.read(new SourceText(Checkout.file("examples/test.lag").toString(), text));
  }

  public static ReadResult read(String text) {
    return load(text).reading();
  }

  public static List<Diagnostic> check(String text) {
    return read(text).instantiate(Map.of()).diagnostics();
  }

  public static List<String> codes(String text) {
    return check(text).stream().map(d -> d.code().id()).toList();
  }

  public static List<String> errors(String text) {
    return codes(text).stream().filter(id -> id.startsWith("E")).toList();
  }

  /** The one diagnostic of a model, apart from the warning that it has no history. */
  public static Diagnostic only(String text) {
    List<Diagnostic> found = check(text).stream().filter(d -> d.code() != Code.NO_HISTORY).toList();
    assertEquals(1, found.size(), found::toString);
    return found.getFirst();
  }

  public static Instance instance(String text) {
    ReadResult.Checked checked = read(text).instantiate(Map.of());
    return checked.instance().orElseThrow(() -> new AssertionError(checked.diagnostics()));
  }

  public static Real constant(String formula) {
    return READER
        .constant(formula)
        .orElseThrow(() -> new AssertionError(formula + " has no value"));
  }

  public static Run start(String text) {
    Instance instance = instance(text);
    return ENGINES.simulator().start(instance, instance.starts().getFirst());
  }

  /** The first variable at the times 1 to {@code steps}. */
  public static double[] values(String text, int steps) {
    Run run = start(text);
    var values = new double[steps];
    for (int i = 0; i < steps; i++) {
      run.advance();
      values[i] = run.value(0).toDouble();
    }
    return values;
  }

  /** The first variable at one time. */
  public static Wide value(String text, int time) {
    Run run = start(text);
    while (run.time() < time) {
      run.advance();
    }
    return run.value(0);
  }

  /** Why a run stops, which it must within 10,000 steps. */
  public static Diagnostic stop(String text) {
    return assertThrows(ModelException.class, () -> value(text, 10_000)).diagnostic();
  }

  public static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-9 * Math.abs(expected));
  }
}
