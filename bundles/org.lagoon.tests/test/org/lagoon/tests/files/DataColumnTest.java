package org.lagoon.tests.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.files.InlineTables.numerals;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lagoon.core.internal.data.DataColumn;
import org.lagoon.core.internal.data.DataFiles;
import org.lagoon.core.internal.data.DataProblem;
import org.lagoon.core.internal.data.DataProblem.Kind;
import org.lagoon.core.internal.number.Real;

class DataColumnTest {
  @TempDir Path folder;

  private Path saved(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("w.csv"), bytes);
  }

  private DataColumn rain(String text) throws IOException, DataProblem {
    return new DataFiles().column(saved(text.getBytes(UTF_8)), "rain");
  }

  private DataProblem refusal(String text) {
    return assertThrows(DataProblem.class, () -> rain(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "day,rain\n1,1.5\n2,-0.25\n3,40",
        "day,rain\r\n1,1.5\r\n2,-0.25\r\n3,40\r\n\u001a",
        "day,rain\r1,1.5\r2,-0.25\r3,40\r",
        "day,rain\u20281,1.5\u20282,-0.25\u20283,40",
        "day;rain\n1;1,5\n2;-0,25\n3;40\n",
        "day\train\tnote\n1\t1,5\t\n2\t-0,25\n3\t40\ta, b; c\n",
        "day|rain\n1|1.5\n2|-0.25\n3|40\n",
        "\uFEFFsep=;\r\nday;rain\r\n1;1,5\r\n2;-0,25\r\n3;40\r\n",
        "\"day\", \"rain\" \n\"1\",\"1,5\"\n2, \"-0,25\" \n3,\"40\"\n",
        "day,\train\n1,\t1.5\n2,\t-0.25\n3,\t40\n",
        "rain,\tday\n1.5,\t1\n-0.25,\t2\n40,\t3\n",
        "Rain at Kew, 2020\n\"Wet\" year; see notes\n\nday,rain\n1,1.5\n2,-0.25\n3,40\n",
        "Rain\nStation;Kew\nday;rain\n1;1.5\n2;-0.25\n3;40\n",
        "Rain,\n,\nday,rain\n1,1.5\n2,-0.25\n3,40\n",
        "rain,in mm\nday,rain\n1,1.5\n2,-0.25\n3,40\n",
        "# columns: day, rain\nday,rain\n# mm\n1,1.5\n2,-0.25\n3,40\n# Source: Kew\n",
        "# rain,day\n1.500000000000000000e+00,1\n-2.500000000000000000e-01,2\n4E1,3\n",
        "day;rain;\n;;\n1;1,5;\n\n2;-0,25;\n ; ;\n3;40;\n;;\n\n",
        "day,rain\n1,1.5,\n2,-0.25,\n3,40,\n",
        ",rain\n0,1.5\n1,-0.25\n\n2,40\n",
        "day,\u00a0 RAIN\u200b \n1, +1.50\u00a0\n2,−.25\n3,040.\n",
        "\"day\nof month\",rain,note\n1,1.5,\"wet,\nwindy\"\n2,-0.25,5\" of snow\n3,40,\"\"\"a\"\"\"\n",
        "temp, C;rain\n3,1;1,5\n4;-0,25\n5,2;40\n",
        "day,rain\n1,１．５\n2,－０．２５\n3,４０\n",
        "RAIN,rain\n7,1.5\n8,-0.25\n9,40\n",
        "month,rain\nJan,1.5\nFeb,-0.25\nMar,40\n",
        "day,rain\n#1,1.5\n#2,-0.25\n#3,40\n",
        "sky,rain\ngood,1.5\naverage,-0.25\npoor,40\n",
        "rain\n1.5\n-0.25\n40\n\n\n",
        "rain\n1,5\n-0,25\n40\n",
        "rain\r\r\n1.5\r\r\n-0.25\r\r\n40\r\r\n",
        "Kew, 2020\n\nrain\n1.5\n# moved\n-0.25\n40\n"
      })
  void everyWayOfSavingGivesTheSameValues(String text) throws Exception {
    assertEquals("1.5 -0.25 40", numerals(rain(text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16LE",
        "UTF-16BE",
        "UTF-16",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "windows-1252"
      })
  void everyEncodingGivesTheSameValues(String encoding) throws Exception {
    Path file =
        saved(
            "“Année”\r\njour;Température\u00a0°C\r\n1;–1,5\r\n2;2\r\n"
                .getBytes(Charset.forName(encoding)));
    assertEquals("-1.5 2", numerals(new DataFiles().column(file, "TEMPE\u0301RATURE °C")));
  }

  static Stream<List<String>> settled() {
    return Stream.of(
        List.of("day,rain\n1,1.234\n2,5.678", "1.234 5.678"),
        List.of("rain\n1.234\n5.678", "1.234 5.678"),
        List.of("day;rain\n1;1,234\n2;0,567", "1.234 0.567"),
        List.of("day;rain\n1;1.234\n2;2.345,5\n3;7", "1234 2345.5 7"),
        List.of("day,rain\n1,\"1,234\"\n2,\"1,234,567\"", "1234 1234567"),
        List.of("day;rain\n1;1\u202f234,567\n2;12'345", "1234.567 12345"),
        List.of("temp;rain\n2,5;1,234", "1.234"),
        List.of("sep=;\nrain\n1,5\n2,5", "1.5 2.5"),
        List.of("rain\n\"1,5\"\n\"2,5\"", "1.5 2.5"),
        List.of("rain\n-0\n0e999999999999\n1e−7", "0 0 1e-7"));
  }

  @ParameterizedTest
  @MethodSource("settled")
  void theRestOfTheFileSettlesWhatOneCellLeavesOpen(List<String> textAndValues) throws Exception {
    assertEquals(textAndValues.get(1), numerals(rain(textAndValues.getFirst())));
  }

  static Stream<List<String>> refused() {
    return Stream.of(
        List.of("day;rain\n1;987\n2;1.234", "3", "decimals or thousands"),
        List.of("day\train\n1\t1,234", "2", "decimals or thousands"),
        List.of("day,rain\n1,\"1,234\"", "2", "decimals or thousands"),
        List.of("day;rain\n01.2020;1.234", "2", "decimals or thousands"),
        List.of("day;rain\n1;2,5\n2;1.234", "3", "decimals or thousands"),
        List.of("day;rain\n1;2,5\n2;3.5", "3", "mixes"),
        List.of("rain\n1,12\n2,15", "2", "decimal comma or two cells"),
        List.of("day,rain\n1,2\n2,3,5", "3", "3 cells, but the header has 2"),
        List.of("day,rain,note\n1,2,\n2,3,5,", "3", "4 cells, but the header has 3"),
        List.of("day,rain,note\n1,2,5,\n2,3,", "2", "4 cells, but the header has 3"),
        List.of("Title\n\nday,rain\n1,2\n2,\n3,4", "5", "no value"),
        List.of("day,rain\n1,2\n2\n3,4", "3", "no value"),
        List.of("day,rain\n1,2\n2,\n3,", "3", "other columns go on to row 4"),
        List.of("sep=;\nday;rain\n\"a\nb\";2\n2;NA", "3", "\"NA\" for \"rain\", which is a gap"),
        List.of("rain,day\n1,1\n#N/A,2", "3", "gap"),
        List.of("day,rain\n1,NaN", "2", "gap"),
        List.of("day,rain\n1,–", "2", "gap"),
        List.of("rain\n1\n\n2\n3", "3", "is empty"),
        List.of("rain\n1\n\"\"\n2", "3", "is empty"),
        List.of("rain\n\n1\n2", "2", "is empty"),
        List.of("rain\n\n1\n\n2\n\n\n\n3", "6", "is empty"),
        List.of("rain;\n1;\n;\n2;", "3", "is empty"),
        List.of("day,rain\n,mm\n1,2", "2", "not a number"),
        List.of("day,rain\n1,5%", "2", "not a number"),
        List.of("day,rain\n1,<0.1", "2", "not a number"),
        List.of("day,rain\n1,0x10", "2", "not a number"),
        List.of("day,rain\n1,2d", "2", "not a number"),
        List.of("day,rain\n1,Infinity", "2", "not a number"),
        List.of("day,rain\n1,01.02.2020", "2", "not a number"),
        List.of("day,rain\n1,1 5", "2", "not a number"),
        List.of("day,rain\n1,1e309", "2", "too large"),
        List.of("day,rain\n1,2e-471", "2", "too close to 0"),
        List.of("day,rain\n1,2\n2,3\nTotal,5", "4", "total"),
        List.of("day,rain\n1,2\n2,3\nYhteensä,5", "4", "total"),
        List.of("day,rain\n1,2\n2,3\n,5", "4", "total"),
        List.of("month,rain\nJan,2\nFeb,3\nMean,2.5", "4", "total"),
        List.of("month,rain\nJan,2\nFeb,3\nMar,4\nYear,9", "5", "total"),
        List.of("day,rain\n1,2\nSource: Kew", "3", "only \"Source: Kew\""),
        List.of("day,rain\n1,2\n# 2,3\n3,4", "3", "starts with #"),
        List.of("day,rain\n# 1,2\n2,3", "2", "starts with #"),
        List.of("rain,note\n1,\"big\n2,x\n3,\"small", "2", "quotation mark"),
        List.of("rain,note\n1,wet\n2,\"\n3,\"\n4,dry", "3", "quotation mark"),
        List.of("rain, Rain ,rain\n1,2,3", "1", "twice, in columns 1 and 3"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void aGapOrADoubtIsNamedWithItsRow(List<String> textRowAndCause) {
    String message = refusal(textRowAndCause.getFirst()).getMessage();
    assertTrue(message.startsWith("row " + textRowAndCause.get(1) + " of w.csv "), message);
    assertTrue(message.contains(textRowAndCause.get(2)), message);
  }

  @Test
  void aMissingColumnIsMetWithThoseThatExist() {
    DataProblem problem = refusal("Kew, 2020 to 2021\n\nday;rian;temp, C\n1;2,5;3,5\n");
    assertEquals(Kind.COLUMN, problem.kind());
    assertEquals(Optional.of("rian"), problem.nearestHeader());
    assertTrue(problem.hint().endsWith("It has \"day\", \"rian\", \"temp, C\"."), problem.hint());
    assertEquals(Optional.of("rain, mm"), refusal("rain, mm;day\n1,5;2\n").nearestHeader());
    assertEquals(Optional.of("rian"), refusal("day rian\n1 2\n").nearestHeader());
    assertTrue(refusal("1,2\n3,4\n").hint().contains("row of headers"));
    assertEquals("w.csv is empty", refusal("\uFEFF\n").getMessage());
    assertTrue(refusal("day,rain\n").getMessage().contains("no values"));
  }

  @Test
  void valuesAreExactBeyondADouble() throws Exception {
    DataColumn column = rain("rain\n0.1\n0.10000000000000000001\n0.09999999999999999999\n0.1");
    assertEquals(Real.whole(1).over(Real.whole(10)), column.exact(0));
    assertEquals(0.1, column.value(1));
    assertEquals(1, column.highestRow());
    assertEquals(2, column.lowestRow());
  }

  @Test
  void aFileIsReadAgainOnlyWhenItHasChanged() throws Exception {
    var files = new DataFiles();
    Path file = saved("rain\n1".getBytes(UTF_8));
    DataColumn first = files.column(file, "rain");
    assertSame(first, files.column(file, "rain"));
    FileTime time = Files.getLastModifiedTime(file);
    Files.writeString(file, "rain\n2");
    Files.setLastModifiedTime(file, FileTime.fromMillis(time.toMillis() + 2000));
    assertNotSame(first, files.column(file, "rain"));
    assertEquals(2, files.column(file, "rain").value(0));
  }

  @Test
  void whatIsNoTextFileIsNamed() {
    assertTrue(refusal("PK\3\4\24\0").getMessage().contains("spreadsheet"));
    assertTrue(
        refusal("rain\n1\n2\n" + "3\n".repeat(50) + "\0").getMessage().contains("not plain text"));
    assertEquals("it is a folder", reason(folder));
    assertEquals("there is no such file", reason(folder.resolve("none.csv")));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aPipeIsNotWaitedFor() throws Exception {
    Path pipe = folder.resolve("pipe.csv");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    assertEquals("it is a pipe or a device", reason(pipe));
  }

  private static String reason(Path file) {
    var problem = assertThrows(DataProblem.class, () -> new DataFiles().column(file, "rain"));
    assertEquals(Kind.FILE, problem.kind());
    return problem.getMessage().replaceFirst(".*?: ", "");
  }

  @Tag("slow")
  @Test
  void twoMillionRowsAreReadAndOneMoreIsRefused() throws Exception {
    String most = "Title\nrain\n" + "1\n".repeat(1_999_999) + "2.5\n";
    DataColumn column = rain(most);
    assertEquals(2_000_000, column.size());
    assertEquals("2.5", column.numeral(column.highestRow()));
    assertEquals(
        "w.csv has more than 2,000,000 rows, the limit for a data file",
        refusal(most + "1").getMessage());
  }

  @Test
  void tooManyBytesAndTooLongALineAreRefused() throws IOException {
    assertEquals(Kind.TOO_LARGE, refusal("rain\n1" + ",".repeat(1_000_000)).kind());
    assertEquals(Kind.TOO_LARGE, refusal("rain\n1" + "\n".repeat(7_000_000)).kind());
    assertTrue(
        refusal("rain\n1\n\"" + "1234567\n".repeat(600_000)).getMessage().startsWith("row 3 "));
    Path file = saved("rain\n1\n".getBytes(UTF_8));
    try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((256 << 20) + 1);
    }
    var problem = assertThrows(DataProblem.class, () -> new DataFiles().column(file, "rain"));
    assertTrue(problem.getMessage().contains("larger than 256 MB"));
  }

  @Test
  void aMissingFileIsMetWithOneOfALikeName() throws IOException {
    saved("rain\n1".getBytes(UTF_8));
    var problem =
        assertThrows(
            DataProblem.class, () -> new DataFiles().column(folder.resolve("W.cvs"), "rain"));
    assertTrue(problem.hint().startsWith("Did you mean w.csv?"), problem.hint());
  }
}
