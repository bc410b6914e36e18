package org.lagoon.xpp.internal.writer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.xpp.internal.writer.Piece.Rank;

/**
 * Puts formulas together, and moves what would not fit on a line into fixed variables. A part with
 * the index of a sum in it becomes a function instead.
 */
final class Parts {
  /** So many of each may go to making the file readable. The rest are kept for making it fit. */
  private static final int SPARE_VARIABLES = 300;

  private static final int SPARE_FUNCTIONS = 20;

  private final XppNames names;
  private final int room;
  private final List<String> arguments = new ArrayList<>();
  private final Map<String, String> variables = new LinkedHashMap<>();
  private final Map<String, String> functions = new LinkedHashMap<>();
  private boolean closed;
  private int blanks;

  Parts(XppNames names, int equations) {
    this.names = names;
    this.room = Capacity.VARIABLES - equations;
  }

  /** Each fixed variable comes after those that it uses. */
  List<String> lines() {
    return Stream.concat(
            functions.entrySet().stream().map(entry -> entry.getValue() + entry.getKey()),
            variables.entrySet().stream().map(entry -> entry.getValue() + "=" + entry.getKey()))
        .toList();
  }

  /** A formula all in one piece, if it fits. Histories and derived parameters can have no parts. */
  Optional<Piece> whole(Supplier<Piece> formula) {
    closed = true;
    try {
      return Optional.of(formula.get());
    } catch (Capacity.Exceeded _) {
      return Optional.empty();
    } finally {
      closed = false;
    }
  }

  boolean isOpen() {
    return !closed;
  }

  boolean hasSpareFunction() {
    return !closed && functions.size() < SPARE_FUNCTIONS;
  }

  Piece blank() {
    return Piece.blank(blanks++);
  }

  Piece join(Rank rank, String form, Piece... operands) {
    var parts = new ArrayList<>(List.of(operands));
    Piece whole = Piece.of(rank, form, parts);
    while (whole.text().length() > Capacity.CHARACTERS
        || whole.code() > (whole.blanks().isEmpty() ? Capacity.CODE : Capacity.FUNCTION_CODE)) {
      int largest =
          parts.indexOf(
              Collections.max(
                  parts, Comparator.comparingInt(p -> p.text().length() + 3 * p.code())));
      parts.set(largest, apart("part", parts.get(largest)));
      whole = Piece.of(rank, form, parts);
    }
    if (whole.stack() > Capacity.STACK) {
      throw new Capacity.Exceeded("a formula that is nested more deeply than XPPAUT allows");
    }
    return whole;
  }

  /** A definition keeps its name while there are fixed variables to spare. */
  Piece named(String name, Piece value) {
    boolean spare = !closed && value.blanks().isEmpty() && variables.size() < SPARE_VARIABLES;
    return spare && !variables.containsValue(value.text()) ? apart(name, value) : value;
  }

  /** A short piece with the same value. */
  Piece apart(String wish, Piece part) {
    if (closed) {
      throw new Capacity.Exceeded("a second line");
    }
    if (!part.blanks().isEmpty()) {
      return call(wish, part, Map.of());
    }
    String name = variables.computeIfAbsent(part.text(), _ -> names.fresh(wish));
    if (variables.size() > room) {
      throw new Capacity.Exceeded(
          "more than the "
              + Numerals.grouped(Capacity.VARIABLES)
              + " lines of formulas that XPPAUT holds");
    }
    return Piece.name(name);
  }

  /** Makes a function of the body's blanks, and calls it with these values for some of them. */
  Piece call(String wish, Piece body, Map<String, Piece> values) {
    List<String> open = body.blanks();
    if (open.isEmpty()) {
      return body;
    }
    if (open.size() > Capacity.ARGUMENTS) {
      throw new Capacity.Exceeded("sums that are nested more deeply than XPPAUT allows");
    }
    Piece filled = body;
    var passed = new Piece[open.size()];
    for (int i = 0; i < open.size(); i++) {
      if (arguments.size() == i) {
        arguments.add(names.fresh("j" + (i + 1)));
      }
      filled = filled.filled(open.get(i), arguments.get(i));
      passed[i] = values.getOrDefault(open.get(i), Piece.ofBlank(open.get(i)));
    }
    String definition =
        "(" + String.join(",", arguments.subList(0, open.size())) + ")=" + filled.text();
    String name = functions.computeIfAbsent(definition, _ -> names.fresh(wish));
    if (functions.size() > Capacity.FUNCTIONS) {
      throw new Capacity.Exceeded(
          "more than the " + Capacity.FUNCTIONS + " functions that XPPAUT holds");
    }
    Piece call = join(Rank.ATOM, name + "(" + "§,".repeat(open.size() - 1) + "§)", passed);
    return new Piece(
        call.text(),
        Rank.ATOM,
        call.code() + 1,
        Math.max(call.stack(), open.size() + body.stack()),
        call.blanks(),
        call.sums() || body.sums());
  }
}
