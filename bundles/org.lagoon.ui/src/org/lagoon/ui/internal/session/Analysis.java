package org.lagoon.ui.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.SliderScale;
import org.lagoon.dsl.internal.Reading;
import org.lagoon.dsl.internal.editing.Outline;

/** A text with its diagnostics, which are those of {@code lagoon validate}. */
public record Analysis(LoadedModel model, List<Outline.Item> outline, List<SliderScale> scales) {
  static Analysis of(Engines engines, Source source) {
    LoadedModel model = engines.read(source);
    return new Analysis(
        model,
        Outline.of(source.text()),
        model.checked().instance().map(SliderScale::of).orElse(List.of()));
  }

  public Reading reading() {
    return model.reading();
  }

  public Reading.Checked checked() {
    return model.checked();
  }

  /** The model under the values in Parameters. Those that it cannot take are left out. */
  public LoadedModel with(Map<String, Settings.Value> values) {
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

  public Source source() {
    return model.source();
  }

  public List<Diagnostic> diagnostics() {
    return checked().diagnostics();
  }
}
