package org.lagoon.ui.internal.session;

import java.util.List;
import java.util.Map;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.Source;
import org.lagoon.core.internal.system.SliderScale;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.dsl.internal.Reading;
import org.lagoon.dsl.internal.editing.Outline;

/** A text with its diagnostics, which are those of {@code lagoon validate}. */
public record Analysis(
    Reading reading,
    Reading.Checked checked,
    List<Outline.Item> outline,
    List<SliderScale> scales) {
  static Analysis of(ModelReader reader, Source source) {
    Reading reading = reader.read(source);
    Reading.Checked checked = reading.instantiate(Map.of());
    return new Analysis(
        reading,
        checked,
        Outline.of(source.text()),
        checked.instance().map(SliderScale::of).orElse(List.of()));
  }

  public Source source() {
    return reading.source();
  }

  public List<Diagnostic> diagnostics() {
    return checked.diagnostics();
  }
}
