package org.lagoon.tests.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.lagoon.core.internal.data.DataColumn;
import org.lagoon.core.internal.data.DataFiles;
import org.lagoon.core.internal.data.DataProblem;

/** Reads the column rain of a table that a test writes on one line, with ¶ between its rows. */
final class InlineTables {
  private InlineTables() {}

  static DataColumn rain(Path folder, String table) throws IOException, DataProblem {
    Path file = Files.writeString(folder.resolve("w.csv"), table.replace('¶', '\n'));
    return new DataFiles().column(file, "rain");
  }

  static String numerals(DataColumn column) {
    return String.join(" ", IntStream.range(0, column.size()).mapToObj(column::numeral).toList());
  }
}
