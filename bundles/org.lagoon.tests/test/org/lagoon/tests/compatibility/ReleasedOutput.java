package org.lagoon.tests.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Holds today's output against a release's. Fields may be added, and sentences reworded. */
final class ReleasedOutput {
  private static final BigDecimal RELATIVE_ERROR = new BigDecimal("1e-9");
  private static final Pattern NUMBER = Pattern.compile("-?[0-9.]+([eE][-+]?[0-9]+)?");

  /** Sentences, and what depends on which of several proofs is found. */
  private static final Set<String> TYPE_ONLY =
      Set.of("reason", "steps", "suggestion", "statement", "conclusion", "title", "by", "rate");

  /** Enclosures, which may be tightened. Two sound ones of one quantity overlap. */
  private static final Set<String> INTERVALS = Set.of("bounds", "margin");

  private ReleasedOutput() {}

  static void assertKept(RecordedCommand.Output released, String today) {
    List<String> lines = today.lines().toList();
    switch (released.kind()) {
      case "text" -> assertEquals(released.lines(), lines);
      case "csv" -> csv(released.lines(), lines);
      case "matches" -> matches(released, today);
      case "json" -> {
        assertEquals(released.lines().size(), lines.size(), today);
        for (int i = 0; i < lines.size(); i++) {
          json(
              "",
              JsonParser.parseString(released.lines().get(i)),
              JsonParser.parseString(lines.get(i)));
        }
      }
      default -> fail("Unknown kind of output: " + released.kind());
    }
  }

  private static void matches(RecordedCommand.Output released, String today) {
    assertFalse(released.lines().isEmpty(), "The release never matched " + released.pattern());
    List<String> found =
        Pattern.compile(released.pattern(), Pattern.MULTILINE)
            .matcher(today)
            .results()
            .map(MatchResult::group)
            .toList();
    List<String> lost = released.lines().stream().filter(m -> !found.contains(m)).toList();
    assertEquals(List.of(), lost, "Lost from " + released.source());
  }

  /** The released columns keep their names and their order. */
  private static void csv(List<String> released, List<String> today) {
    assertEquals(released.size(), today.size(), "The rows of " + today);
    List<String> names = cells(released.getFirst());
    List<String> header = cells(today.getFirst());
    int column = -1;
    for (int i = 0; i < names.size(); i++) {
      int ahead = header.subList(column + 1, header.size()).indexOf(names.get(i));
      assertTrue(ahead >= 0, header + " does not keep the columns " + names);
      column += 1 + ahead;
      for (int row = 1; row < released.size(); row++) {
        value(
            names.get(i) + " in row " + row,
            cells(released.get(row)).get(i),
            cells(today.get(row)).get(column));
      }
    }
  }

  private static List<String> cells(String row) {
    return List.of(row.split(",", -1));
  }

  /** In decimals, since values go far below the least double. */
  private static void value(String place, String released, String today) {
    if (NUMBER.matcher(released).matches() && NUMBER.matcher(today).matches()) {
      var expected = new BigDecimal(released);
      BigDecimal error = expected.subtract(new BigDecimal(today), MathContext.DECIMAL64).abs();
      assertTrue(
          error.compareTo(expected.abs().multiply(RELATIVE_ERROR)) <= 0,
          place + " was " + released + ", and is " + today);
    } else {
      assertEquals(released, today, place);
    }
  }

  private static void json(String path, JsonElement released, JsonElement today) {
    assertNotNull(today, path + " is gone");
    assertEquals(type(released), type(today), "The type of " + path);
    String field = path.substring(path.lastIndexOf('.') + 1);
    if (TYPE_ONLY.contains(field)) {
      if (released instanceof JsonArray sentences) {
        today.getAsJsonArray().forEach(s -> assertEquals(type(sentences.get(0)), type(s), path));
      }
    } else if (INTERVALS.contains(field) || path.matches("\\.theorems.*\\.values")) {
      intervals(path, released, today);
    } else if (released instanceof JsonObject object) {
      object(path, object, today.getAsJsonObject());
    } else if (released instanceof JsonArray array) {
      array(path, array, today.getAsJsonArray());
    } else if (!released.isJsonNull()) {
      value(path, released.getAsString(), today.getAsString());
    }
  }

  private static void object(String path, JsonObject released, JsonObject today) {
    // A stronger prover may decide what the release could not.
    if (text(released, "verdict").equals("undecided")
        && Set.of("proved", "disproved").contains(text(today, "verdict"))) {
      return;
    }
    assertEquals(released.has("problems"), today.has("problems"), () -> "Problems in " + today);
    released.asMap().forEach((name, value) -> json(path + "." + name, value, today.get(name)));
  }

  private static void array(String path, JsonArray released, JsonArray today) {
    if (path.equals(".theorems")) {
      for (JsonElement theorem : released) {
        String id = text(theorem, "id");
        json(
            path + "[" + id + "]",
            theorem,
            today.asList().stream().filter(t -> text(t, "id").equals(id)).findAny().orElse(null));
      }
    } else {
      assertEquals(released.size(), today.size(), "The length of " + path);
      for (int i = 0; i < released.size(); i++) {
        json(path + "[" + i + "]", released.get(i), today.get(i));
      }
    }
  }

  private static void intervals(String path, JsonElement released, JsonElement today) {
    assertNotNull(today, path + " is gone");
    assertEquals(type(released), type(today), "The type of " + path);
    if (released instanceof JsonObject byName) {
      byName
          .asMap()
          .forEach(
              (name, ends) ->
                  intervals(path + "." + name, ends, today.getAsJsonObject().get(name)));
      return;
    }
    String message = path + " was " + released + ", and is " + today;
    assertEquals(2, today.getAsJsonArray().size(), message);
    double low = end(released, 0);
    double high = end(released, 1);
    assertTrue(end(today, 0) <= high && low <= end(today, 1), message);
    // Nor may it grow much wider, or any interval would do.
    double slack = high - low + 1e-6 * Math.max(1, Math.abs(high));
    assertTrue(low - slack <= end(today, 0) && end(today, 1) <= high + slack, message);
  }

  private static double end(JsonElement interval, int side) {
    JsonElement end = interval.getAsJsonArray().get(side);
    if (end.isJsonNull()) {
      return side == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    assertEquals("number", type(end));
    return end.getAsDouble();
  }

  private static String text(JsonElement object, String field) {
    JsonElement value = object.getAsJsonObject().get(field);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }

  private static String type(JsonElement element) {
    if (!element.isJsonPrimitive()) {
      return element.getClass().getSimpleName();
    }
    var primitive = element.getAsJsonPrimitive();
    return primitive.isNumber() ? "number" : primitive.isBoolean() ? "boolean" : "string";
  }
}
