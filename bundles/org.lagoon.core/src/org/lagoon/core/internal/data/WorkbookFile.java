package org.lagoon.core.internal.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.lagoon.core.internal.Limits;

/**
 * An .xlsx file that is whole and within the limits, so that nothing too large is ever parsed.
 *
 * @param styled whether it has formats, which tell dates from numbers
 * @param uncalculated whether its writer left the formulas for a spreadsheet to work out
 */
record WorkbookFile(Path file, String name, boolean styled, boolean uncalculated) {
  static final String SAVE = "Open it in a spreadsheet, and save it as .xlsx or CSV.";
  private static final String ZIP = "PK\3\4";
  private static final String OLD_OFFICE = "\320\317\21\340";
  private static final int MOST_PARTS = 10_000;
  private static final int BUFFER = 1 << 16;

  /** By its first bytes, whatever its name. */
  static boolean isSpreadsheet(Path file) throws IOException {
    String start = start(file);
    return start.equals(ZIP) || start.equals(OLD_OFFICE);
  }

  static WorkbookFile of(Path file, String name) throws IOException, DataProblem {
    DataText.checkSize(file, name);
    if (start(file).equals(OLD_OFFICE)) {
      throw isEncrypted(file)
          ? DataFiles.unreadable(name, "it is encrypted", "Save a copy without a password.")
          : DataFiles.unreadable(name, "it is in Excel's old format, .xls", SAVE);
    }
    try (var zip = new ZipFile(file.toFile(), ISO_8859_1)) {
      if (zip.size() > MOST_PARTS) {
        throw DataText.tooLarge(name + " has more than 10,000 parts");
      }
      refuseOtherFormats(zip, name);
      List<? extends ZipEntry> parts =
          zip.stream().filter(part -> !lower(part).matches(".*/(media|embeddings)/.*")).toList();
      if (parts.stream().mapToDouble(ZipEntry::getSize).sum() > Limits.DATA_BYTES) {
        throw DataText.tooLarge(
            name + " unpacks to more than " + (Limits.DATA_BYTES >> 20) + " MB");
      }
      String book = "";
      for (ZipEntry part : parts) {
        verify(zip, part);
        if (lower(part).endsWith("workbook.xml")) {
          try (InputStream in = zip.getInputStream(part)) {
            book = new String(in.readNBytes(Limits.DATA_LINE), ISO_8859_1);
          }
        }
      }
      if (book.contains("purl.oclc.org/ooxml")) {
        throw DataFiles.unreadable(
            name, "it is a Strict Open XML workbook", "Save it as an ordinary .xlsx or as CSV.");
      }
      return new WorkbookFile(
          file,
          name,
          parts.stream().anyMatch(part -> lower(part).endsWith("styles.xml")),
          book.contains("fullCalcOnLoad=\"1\"") || book.contains("fullCalcOnLoad=\"true\""));
    } catch (ZipException | EOFException e) {
      throw String.valueOf(e.getMessage()).contains("encrypted")
          ? DataFiles.unreadable(name, "it is encrypted", "Save a copy without a password.")
          : damaged(name);
    }
  }

  static DataProblem damaged(String name) {
    return DataFiles.unreadable(name, "it is a damaged or unusual spreadsheet", SAVE);
  }

  private static void refuseOtherFormats(ZipFile zip, String name) throws DataProblem {
    if (zip.getEntry("content.xml") != null || zip.getEntry("mimetype") != null) {
      throw DataFiles.unreadable(name, "it is in the OpenDocument format, .ods", SAVE);
    }
    if (zip.getEntry("xl/workbook.bin") != null) {
      throw DataFiles.unreadable(name, "it is in Excel's binary format, .xlsb", SAVE);
    }
    if (zip.stream().noneMatch(part -> lower(part).startsWith("xl/"))) {
      throw DataFiles.unreadable(
          name,
          "it is an archive or a document, but no .xlsx workbook",
          "Unpack it, or save its table as .xlsx or CSV.");
    }
  }

  /** The reader checks neither, so a damaged digit would be read, and a false size believed. */
  private static void verify(ZipFile zip, ZipEntry part) throws IOException {
    var checksum = new CRC32();
    long size = 0;
    try (InputStream in = zip.getInputStream(part)) {
      byte[] buffer = new byte[BUFFER];
      for (int count = in.read(buffer);
          count >= 0 && size <= part.getSize();
          count = in.read(buffer)) {
        checksum.update(buffer, 0, count);
        size += count;
      }
    }
    if (size != part.getSize() || checksum.getValue() != part.getCrc()) {
      throw new ZipException(part.getName() + " is not as the archive lists it");
    }
  }

  /** Office wraps an encrypted workbook in its old format, as a stream of this name. */
  private static boolean isEncrypted(Path file) throws IOException {
    String stream = new String("EncryptedPackage".getBytes(UTF_16LE), ISO_8859_1);
    try (InputStream in = Files.newInputStream(file)) {
      // An entry of its directory never straddles a sector, and so never two of these blocks.
      for (byte[] block = in.readNBytes(BUFFER); block.length > 0; block = in.readNBytes(BUFFER)) {
        if (new String(block, ISO_8859_1).contains(stream)) {
          return true;
        }
      }
    }
    return false;
  }

  private static String lower(ZipEntry part) {
    return part.getName().toLowerCase(Locale.ROOT);
  }

  private static String start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(ZIP.length()), ISO_8859_1);
    }
  }
}
