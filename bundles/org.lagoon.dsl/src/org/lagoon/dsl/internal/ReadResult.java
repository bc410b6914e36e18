package org.lagoon.dsl.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.validation.FutureValueFix;

/**
 * What was made of a text.
 *
 * @param model present if the text could be parsed
 * @param system present if it also has no mistake that shows without the parameters' values
 */
public record ReadResult(
    SourceText source,
    Optional<Model> model,
    Optional<DifferenceSystem> system,
    List<Diagnostic> diagnostics) {
  /** All the diagnostics of a model, and the instance if none of them is an error. */
  public record Checked(Optional<Instance> instance, List<Diagnostic> diagnostics) {}

  /** Finishes the checks, with these values in place of the model's own. */
  public Checked instantiate(Map<String, Real> overrides) {
    var findings = new DiagnosticCollector();
    diagnostics.forEach(findings::add);
    Optional<Instance> instance =
        system.flatMap(lowered -> Instance.of(lowered, overrides, findings));
    return new Checked(
        instance,
        findings.list().stream()
            .map(found -> model.map(m -> FutureValueFix.advised(found, m, source)).orElse(found))
            .toList());
  }

  /** Writes the EMF model, which must be present. */
  public void writeXmi(OutputStream out) throws IOException {
    XmiWriter.write(model.orElseThrow(), out);
  }
}
