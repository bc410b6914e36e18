package org.lagoon.core.internal.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVException;
import org.lagoon.core.internal.Limits;
import org.lagoon.core.internal.data.DataProblem.Kind;
import org.lagoon.core.internal.file.Encodings;
import org.lagoon.core.internal.number.Numerals;

/**
 * A data file as text. One quick pass finds its encoding and holds it to the limits, so that
 * nothing too large is ever parsed.
 *
 * @param lines how many lines are not empty
 */
record DataText(Path file, String name, Charset charset, boolean plainLineEnds, long lines) {
  private static final int BUFFER = 1 << 16;

  static DataText of(Path file, String name) throws IOException, DataProblem {
    byte[] start;
    try (InputStream in = Files.newInputStream(file)) {
      start = in.readNBytes(Encodings.SAMPLE);
    }
    if (new String(start, ISO_8859_1).startsWith("\37\213")) {
      throw DataFiles.unreadable(name, "it is compressed", "Unpack it first.");
    }
    checkSize(file, name);
    Charset charset = Encodings.unicode(start);
    var counts = new Counts(name);
    try (Reader in = new InputStreamReader(Files.newInputStream(file), charset)) {
      char[] buffer = new char[BUFFER];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        counts.count(buffer, count);
      }
    }
    boolean legacy =
        charset.equals(UTF_8) && counts.malformed > counts.beyondAscii && !counts.marked;
    return new DataText(
        file, name, legacy ? Encodings.WINDOWS : charset, counts.plainLineEnds, counts.filled);
  }

  static void checkSize(Path file, String name) throws IOException, DataProblem {
    if (Files.size(file) > Limits.DATA_BYTES) {
      throw tooLarge(name + " is larger than " + (Limits.DATA_BYTES >> 20) + " MB");
    }
  }

  static DataProblem tooLarge(String statement) {
    return new DataProblem(
        Kind.TOO_LARGE,
        statement + ", the limit for a data file",
        "Keep only the rows and columns that the model needs.");
  }

  static DataProblem tooManyRows(String name) {
    return tooLarge(name + " has more than " + Numerals.grouped(Limits.DATA_ROWS) + " rows");
  }

  Characters open() throws IOException {
    return new Characters(
        new InputStreamReader(Files.newInputStream(file), charset), plainLineEnds);
  }

  private static boolean isRareLineEnd(char c) {
    return c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  /** What the first pass counts. */
  private static final class Counts {
    /** Leaves room for an empty line or two after each row. */
    private static final long MOST_LINES = 3L * Limits.DATA_ROWS + ColumnLayout.TITLE_ROWS;

    private final String name;
    private long lines;
    private long filled;
    private long malformed;
    private long beyondAscii;
    private int length;
    private char previous;
    private boolean marked;
    private boolean plainLineEnds;

    Counts(String name) {
      this.name = name;
    }

    void count(char[] buffer, int count) throws DataProblem {
      for (int i = 0; i < count; i++) {
        char c = buffer[i];
        if (c == '\n' || c == '\r' || (!plainLineEnds && isRareLineEnd(c))) {
          plainLineEnds |= !isRareLineEnd(c);
          lines += c == '\n' && previous == '\r' ? 0 : 1;
          length = 0;
        } else {
          filled += length == 0 ? 1 : 0;
          if (++length > Limits.DATA_LINE) {
            throw tooLarge(
                "line "
                    + (lines + 1)
                    + " of "
                    + name
                    + " is longer than "
                    + Numerals.grouped(Limits.DATA_LINE)
                    + " characters");
          }
          if (c == 0 || c > 127) {
            countUnusual(c);
          }
        }
        previous = c;
      }
      if (lines > MOST_LINES || filled > Limits.DATA_ROWS + ColumnLayout.TITLE_ROWS) {
        throw tooManyRows(name);
      }
    }

    private void countUnusual(char c) throws DataProblem {
      switch (c) {
        case 0 -> throw DataFiles.unreadable(name, "it is not plain text", "Save it as CSV.");
        case 0xFFFD -> malformed++;
        case 0xFEFF -> marked = true;
        default -> beyondAscii++;
      }
    }
  }

  /** The text, which stops a parser that would gather all of it into one quoted cell. */
  static final class Characters extends Reader {
    private final Reader in;
    private final boolean plainLineEnds;
    private long sinceRow;

    Characters(Reader in, boolean plainLineEnds) {
      this.in = in;
      this.plainLineEnds = plainLineEnds;
    }

    void startRow() {
      sinceRow = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (sinceRow > 4L * Limits.DATA_LINE) {
        throw new CSVException("a quoted cell does not end");
      }
      int count = in.read(buffer, offset, length);
      sinceRow += count;
      for (int i = offset; !plainLineEnds && i < offset + count; i++) {
        buffer[i] = isRareLineEnd(buffer[i]) ? '\n' : buffer[i];
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
