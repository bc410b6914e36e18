package org.lagoon.report.internal.result;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.lagoon.analysis.AnalysisResult;
import org.lagoon.core.internal.number.Numerals;

/** The line that an analysis prints with {@code --json}. Its fields are a public contract. */
public final class ResultJson {
  private ResultJson() {}

  public static void print(String analysis, String model, AnalysisResult result, Writer out)
      throws IOException {
    var json = new JsonWriter(out);
    json.beginObject().name("analysis").value(analysis).name("model").value(model);
    array(json.name("text"), result.paragraphs());
    json.name("tables").beginArray();
    for (AnalysisResult.Table table : result.tables()) {
      json.beginObject().name("title").value(table.title());
      array(json.name("columns"), table.columns());
      json.name("rows").beginArray();
      for (List<Object> row : table.rows()) {
        array(json, row);
      }
      json.endArray().endObject();
    }
    json.endArray().name("plots").beginArray();
    for (AnalysisResult.Plot plot : result.plots()) {
      json.beginObject().name("title").value(plot.title());
      json.name("across").value(plot.across()).name("upward").value(plot.upward());
      json.name("series").beginArray();
      for (AnalysisResult.Series series : plot.series()) {
        json.beginObject().name("label").value(series.label());
        json.name("joined").value(series.isJoined());
        array(json.name("x"), Arrays.stream(series.x()).boxed().toList());
        array(json.name("y"), Arrays.stream(series.y()).boxed().toList());
        json.endObject();
      }
      json.endArray().endObject();
    }
    json.endArray().endObject();
    out.write('\n');
  }

  /** JSON has no NaN and no infinity, so they are null. */
  private static void array(JsonWriter json, List<?> values) throws IOException {
    json.beginArray();
    for (Object value : values) {
      if (value instanceof Double number) {
        json.jsonValue(Double.isFinite(number) ? Numerals.of(number) : "null");
      } else {
        json.value(value.toString());
      }
    }
    json.endArray();
  }
}
