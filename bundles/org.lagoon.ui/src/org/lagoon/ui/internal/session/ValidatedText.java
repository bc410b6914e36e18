package org.lagoon.ui.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.SliderScale;
import org.lagoon.dsl.internal.ReadResult;
import org.lagoon.dsl.internal.editing.Outline;

/** A text with its diagnostics, which are those of {@code lagoon validate}. */
public record ValidatedText(
    LoadedModel model, List<Outline.Item> outline, List<SliderScale> scales) {
  static ValidatedText of(Engines engines, SourceText source) {
    LoadedModel model = engines.read(source);
    return new ValidatedText(
        model,
        Outline.of(source.text()),
        model.checked().instance().map(SliderScale::of).orElse(List.of()));
  }

  public ReadResult reading() {
    return model.reading();
  }

  public ReadResult.Checked checked() {
    return model.checked();
  }

  /** The model under the values in Parameters. Those that it cannot take are left out. */
  public LoadedModel with(Map<String, RunSettings.Value> values) {
    List<String> names = reading().system().map(DifferenceSystem::parameterNames).orElse(List.of());
    var formulas = new HashMap<String, String>();
    values.forEach((name, value) -> formulas.put(name, value.formula()));
    formulas
        .entrySet()
        .removeIf(
            one ->
                !names.contains(one.getKey())
                    || model.engines().constant(one.getValue()).isEmpty());
    return model.with(formulas);
  }

  public SourceText source() {
    return model.source();
  }

  public List<Diagnostic> diagnostics() {
    return checked().diagnostics();
  }
}
