package org.lagoon.core.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lagoon.core.internal.Limits;

/** A text, and the encoding that it was saved in. */
public record TextFile(String text, Charset charset, boolean marked) {
  private static final String MARK = "\uFEFF";

  /** Enough for UTF-16 text that is past the limit, so that it gets the usual diagnostic. */
  private static final int MOST_BYTES = 2 * Limits.SOURCE_BYTES + 16;

  public TextFile(String text) {
    this(text, UTF_8, false);
  }

  /** Reads UTF-8, UTF-16 or Windows-1252. */
  public static TextFile read(Path file) throws FileProblem {
    if (Files.isDirectory(file)) {
      throw new FileProblem("read", file, "it is a folder");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MOST_BYTES + 1);
    } catch (IOException e) {
      throw FileProblem.of("read", file, e);
    }
    if (bytes.length > MOST_BYTES) {
      throw new FileProblem("read", file, "it is larger than 1 MB, the limit for a model (E401)");
    }
    if (new String(bytes, 0, Math.min(bytes.length, 5), UTF_8).equals("{\\rtf")) {
      throw new FileProblem("read", file, "it is rich text (RTF); save it as plain text");
    }
    return encodings(bytes).stream()
        .flatMap(charset -> decode(bytes, charset).stream())
        .findFirst()
        .orElseThrow(() -> new FileProblem("read", file, "it is not plain text; save it as UTF-8"));
  }

  private static List<Charset> encodings(byte[] bytes) {
    Charset unicode = Encodings.unicode(bytes);
    boolean marked = new String(bytes, 0, Math.min(bytes.length, 3), UTF_8).equals(MARK);
    return unicode.equals(UTF_8) && !marked ? List.of(UTF_8, Encodings.WINDOWS) : List.of(unicode);
  }

  private static Optional<TextFile> decode(byte[] bytes, Charset charset) {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
        // Editors and messages count lines by the usual ends.
        text = text.replaceAll("[\\x{85}\\x{2028}\\x{2029}]", "\n");
      }
      boolean marked = text.startsWith(MARK);
      // UTF-32 is only known by its mark, which its decoder drops.
      boolean wide = charset.name().startsWith("UTF-32");
      return text.indexOf(0) >= 0
          ? Optional.empty()
          : Optional.of(new TextFile(marked ? text.substring(1) : text, charset, marked || wide));
    } catch (CharacterCodingException _) {
      return Optional.empty();
    }
  }

  /** New text for the same file. It becomes UTF-8 if the old encoding cannot hold it. */
  public TextFile withText(String changed) {
    return charset.newEncoder().canEncode(changed)
        ? new TextFile(changed, charset, marked)
        : new TextFile(changed);
  }

  public void write(Path file) throws FileProblem {
    AtomicFile.write(file, out -> out.write(((marked ? MARK : "") + text).getBytes(charset)));
  }
}
