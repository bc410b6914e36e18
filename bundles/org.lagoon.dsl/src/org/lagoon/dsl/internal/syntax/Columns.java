package org.lagoon.dsl.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.diagnostic.Edit;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Span;

/** Makes variables of a matrix's columns or rows: x(i+1, 2) becomes x_2(i+1). */
final class Columns {
  /** One use of the matrix, and the part of its brackets that names the column. */
  private record Use(Span name, String column, Span index) {}

  private Columns() {}

  /** Nothing unless each use has a whole number in the same place. */
  static Optional<Fix> named(String matrix, List<Passage> passages) {
    return named(matrix, passages, true).or(() -> named(matrix, passages, false));
  }

  private static Optional<Fix> named(String matrix, List<Passage> passages, boolean last) {
    var uses = new ArrayList<Use>();
    var others = new HashSet<String>();
    for (Passage passage : passages) {
      for (int i = 0; i < passage.size(); i++) {
        others.add(passage.at(i).text());
        if (passage.at(i).text().equals(matrix) && passage.at(i + 1).opens()) {
          Optional<Use> use = use(passage, i, last);
          if (use.isEmpty() && !passage.at(0).is("init")) {
            return Optional.empty();
          }
          use.ifPresent(uses::add);
        }
      }
    }
    boolean several = uses.stream().map(Use::column).distinct().count() > 1;
    var edits = new ArrayList<Edit>();
    for (Use use : uses) {
      String name = several ? matrix + "_" + use.column : matrix;
      if (several && others.contains(name)) {
        return Optional.empty();
      }
      edits.add(new Edit(use.name, name));
      edits.add(new Edit(use.index, ""));
    }
    return Optional.of(new Fix("Keep only the time in the brackets of " + matrix, edits))
        .filter(_ -> !edits.isEmpty());
  }

  private static Optional<Use> use(Passage passage, int name, boolean last) {
    int end = passage.partner(name + 1);
    int number = last ? end - 1 : name + 2;
    int comma = last ? end - 2 : name + 3;
    if (end == passage.size()
        || !passage.at(comma).is(",")
        || !passage.at(number).text().matches("\\d+")) {
      return Optional.empty();
    }
    Span index =
        passage.at(Math.min(number, comma)).span().to(passage.at(Math.max(number, comma)).span());
    return Optional.of(new Use(passage.at(name).span(), passage.at(number).text(), index));
  }
}
