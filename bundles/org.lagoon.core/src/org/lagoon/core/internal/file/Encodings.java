package org.lagoon.core.internal.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** Tells from a file's first bytes how its text is saved. */
public final class Encodings {
  /** For text that is not valid UTF-8. */
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  /** So many bytes are looked at. */
  public static final int SAMPLE = 4096;

  private Encodings() {}

  /**
   * The form of Unicode: by the byte-order mark, or else by the zeros that pad ASCII characters.
   */
  public static Charset unicode(byte[] bytes) {
    if (starts(bytes, 0xFF, 0xFE)) {
      return starts(bytes, 0xFF, 0xFE, 0, 0) ? UTF_32LE : UTF_16LE;
    }
    if (starts(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    }
    if (starts(bytes, 0, 0, 0xFE, 0xFF)) {
      return UTF_32BE;
    }
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    // A stray zero does not make UTF-16, even of a text in Chinese.
    if (Math.abs(zeros[0] - zeros[1]) * 32 <= length) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  private static boolean starts(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
