package org.lagoon.tests.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lagoon.tests.files.InlineTables.numerals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lagoon.core.internal.data.DataColumn;
import org.lagoon.core.internal.data.DataFiles;
import org.lagoon.core.internal.data.DataProblem;
import org.lagoon.core.internal.data.DataWarning;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.tests.Checkout;

/** The README beside the workbooks says what they hold. */
class WorkbookTest {
  private static final String HEADER = "<row><c t='inlineStr'><is><t>rain</t></is></c></row>";

  @TempDir Path folder;

  private static Path sample(String name) {
    return Checkout.file("bundles/org.lagoon.tests/resources/workbooks/" + name);
  }

  private static DataColumn column(String file, String sheet, String header) throws DataProblem {
    return new DataFiles().column(sample(file), Optional.ofNullable(sheet), header);
  }

  private static DataProblem refusal(Path file) {
    return assertThrows(DataProblem.class, () -> new DataFiles().column(file, "rain"));
  }

  private Path withRows(String rows) throws IOException {
    Path file = folder.resolve("w.xlsx");
    Files.copy(sample("xlsxwriter.xlsx"), file, StandardCopyOption.REPLACE_EXISTING);
    try (var zip = FileSystems.newFileSystem(file)) {
      Files.writeString(
          zip.getPath("xl/worksheets/sheet1.xml"),
          "<worksheet><sheetData>" + HEADER + rows + "</sheetData></worksheet>");
    }
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    "openpyxl.xlsx,,rain,1.1 1.234 40",
    "libreoffice.xlsx,,Rain,1.1 1.234 40",
    "libreoffice.xlsx,,double,2.2 2.468 80",
    "libreoffice.xlsx,,year,1990 1991 1993",
    "libreoffice.xlsx,lake SITE,rain,7 -999 9.5",
    "libreoffice.xlsx,,share,0.011 0.01234 0.4",
    "xlsxwriter.xlsx,,rain,0.5 1.5 2.5"
  })
  void theColumnComesFromTheFirstSheetThatHasItOrTheNamedOne(
      String file, String sheet, String header, String values) throws DataProblem {
    assertEquals(values, numerals(column(file, sheet, header)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      openpyxl.xlsx    |        | double | row 4 of sheet "Kew" of openpyxl.xlsx has the formula "=2*B4" for "double", but no value
      xlsxwriter.xlsx  |        | double | but no value is saved
      libreoffice.xlsx |        | broken | row 6 of sheet "Kew" of libreoffice.xlsx has "#DIV/0!" for "broken", a spreadsheet's error
      libreoffice.xlsx |        | day    | "2020-05-01" for "day", which is a date
      libreoffice.xlsx | Summed | rain   | which is a total or a mean
      libreoffice.xlsx | Kwe    | rain   | has no sheet "Kwe"
      libreoffice.xlsx | Kew    | year   | sheet "Kew" of libreoffice.xlsx has no column "year"
      libreoffice.xlsx |        | snow   | no column "snow" in any sheet
      libreoffice.xls  |        | rain   | old format, .xls
      libreoffice.ods  |        | rain   | OpenDocument
      README.md        | Kew    | rain   | has no sheets
      """)
  void whatCannotBeReadIsNamed(String file, String sheet, String header, String words) {
    String message =
        assertThrows(DataProblem.class, () -> column(file, sheet, header)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aSheetHasTheWarningsOfATextFile() throws DataProblem {
    assertEquals(List.of(), column("libreoffice.xlsx", "Kew", "rain").warnings());
    assertEquals(
        List.of(Code.DATA_ORDER, Code.DATA_MISSING_CODE),
        column("openpyxl.xlsx", "Lake site", "rain").warnings().stream()
            .map(DataWarning::code)
            .toList());
  }

  @Test
  void aNumberIsTheDecimalThatWasTyped() throws Exception {
    Path file =
        withRows(
            "<row><c><v>1.1000000000000001</v></c></row><row><c><v>1.4999999999999999E-7</v></c></row>");
    assertEquals("1.1 1.5e-7", numerals(new DataFiles().column(file, "rain")));
  }

  @Test
  void aRowThatTheFileLeavesOutIsAGap() throws IOException {
    Path file = withRows("<row r='2'><c><v>1</v></c></row><row r='4'><c><v>2</v></c></row>");
    assertTrue(
        refusal(file).getMessage().startsWith("row 3 of sheet \"Sheet1\" of w.xlsx is empty"));
  }

  @Test
  void anEncryptedWorkbookIsToldFromAnOldOne() throws IOException {
    byte[] bytes = Files.readAllBytes(sample("libreoffice.xls"));
    byte[] stream = "EncryptedPackage".getBytes(UTF_16LE);
    System.arraycopy(stream, 0, bytes, bytes.length - 128, stream.length);
    assertTrue(
        refusal(Files.write(folder.resolve("w.xlsx"), bytes)).getMessage().endsWith("encrypted"));
  }

  @Test
  void damageGivesAMessageOrTheRightValues() throws IOException {
    byte[] whole = Files.readAllBytes(sample("xlsxwriter.xlsx"));
    Path file = Files.write(folder.resolve("w.xlsx"), Arrays.copyOf(whole, whole.length / 2));
    assertTrue(refusal(file).getMessage().contains("damaged"));
    assertTrue(refusal(withRows("<row><c><v>1</c>")).getMessage().contains("damaged"));
    assertTrue(
        refusal(withRows("<row><c t='d'><v>2020-01-01</v></c></row>"))
            .getMessage()
            .contains("ISO"));
    var random = new Random(11);
    int refused = 0;
    for (int trial = 0; trial < 200; trial++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      try {
        assertEquals(
            "0.5 1.5 2.5", numerals(new DataFiles().column(Files.write(file, bytes), "rain")));
      } catch (DataProblem problem) {
        assertTrue(problem.getMessage().contains("w.xlsx"), problem::getMessage);
        refused++;
      }
    }
    assertTrue(refused > 100 && refused < 200, "both outcomes must be tried: " + refused);
  }

  @Test
  void tooManyRowsCellsOrUnpackedBytesAreRefused() throws IOException {
    assertTrue(
        refusal(withRows("<row r='2'><c><v>1</v></c></row><row r='2000002'/>"))
            .getMessage()
            .contains("2,000,000 rows"));
    assertTrue(
        refusal(withRows("<row><c><v>1</v></c><c r='XFD2'/></row>".repeat(3100)))
            .getMessage()
            .contains("50,000,000 cells"));
    byte[] bytes = Files.readAllBytes(sample("xlsxwriter.xlsx"));
    // The unpacked size is 24 bytes into an entry of the archive's directory.
    int entry = new String(bytes, ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, (256 << 20) + 1);
    assertTrue(
        refusal(Files.write(folder.resolve("w.xlsx"), bytes))
            .getMessage()
            .contains("unpacks to more than 256 MB"));
  }
}
