package org.lagoon.core.internal.plugin;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * The files of a plug-in's jar, in memory. So a jar can be replaced or removed while it is in use,
 * and what is installed is exactly what was checked.
 */
public final class PluginArchive {
  public static final String XML = "plugin.xml";
  public static final String MANIFEST = "META-INF/MANIFEST.MF";

  private static final int MOST_BYTES = 64 << 20;
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]{0,79}");

  private final Map<String, byte[]> files;
  private final String name;
  private final String version;

  private PluginArchive(Map<String, byte[]> files, String name, String version) {
    this.files = files;
    this.name = name;
    this.version = version;
  }

  /**
   * The label names a plug-in whose manifest does not.
   *
   * @throws PluginFailure if these files are no plug-in
   */
  public static PluginArchive of(String label, Map<String, byte[]> files) {
    if (!files.containsKey(XML)) {
      throw new PluginFailure(label, "there is no plugin.xml at its top level");
    }
    var manifest = new Manifest();
    try {
      // Without a line end, the JDK would drop the last line in silence.
      manifest.read(
          new SequenceInputStream(
              new ByteArrayInputStream(files.getOrDefault(MANIFEST, new byte[0])),
              new ByteArrayInputStream(new byte[] {'\n'})));
    } catch (IOException | IllegalArgumentException e) {
      throw new PluginFailure(label, "its manifest cannot be read: " + e.getMessage());
    }
    String name =
        symbolicName(manifest)
            .orElse(
                label
                    .replaceFirst("(?s).*[/\\\\]", "")
                    .replaceFirst("(?i)\\.jar$", "")
                    .replaceAll("[^\\p{L}\\p{M}\\p{N}_.-]+", "-"));
    requireName(name, label);
    String version = manifest.getMainAttributes().getValue("Bundle-Version");
    return new PluginArchive(new TreeMap<>(files), name, version == null ? "" : version.strip());
  }

  /**
   * Reads a jar.
   *
   * @throws PluginFailure if it cannot be read, or is no plug-in
   */
  public static PluginArchive read(Path jar) {
    String label = jar.toString();
    if (!Files.isRegularFile(jar)) {
      throw new PluginFailure(
          label, Files.exists(jar) ? "it is not a jar" : "there is no such file");
    }
    var files = new HashMap<String, byte[]>();
    try (var zip = new ZipFile(jar.toFile())) {
      int room = MOST_BYTES;
      for (ZipEntry entry : Collections.list(zip.entries())) {
        byte[] bytes = zip.getInputStream(entry).readNBytes(room + 1);
        room -= bytes.length;
        if (room < 0) {
          throw new PluginFailure(label, "it unpacks to more than 64 MB");
        }
        // ZipFile checks no sums, and a changed digit in a formula would pass.
        var sum = new CRC32();
        sum.update(bytes);
        if (sum.getValue() != entry.getCrc()) {
          throw new ZipException();
        }
        if (!entry.isDirectory()) {
          files.put(entry.getName(), bytes);
        }
      }
    } catch (ZipException | EOFException | IllegalArgumentException _) {
      throw new PluginFailure(label, "it is not a jar, or it is damaged");
    } catch (IOException e) {
      throw new PluginFailure(label, "it cannot be read: " + e.getMessage());
    }
    return of(label, files);
  }

  /** A name becomes that of a file, and a header of a manifest. */
  public static void requireName(String name, String label) {
    if (!NAME.matcher(name).matches()) {
      throw new PluginFailure(
          label,
          "\"" + name + "\" cannot name a plug-in; use at most 80 letters, digits, dots, - and _");
    }
  }

  /** The manifest of a new plug-in, which needs the bundles in a list with commas. */
  public static String manifest(String plugin, String requiredBundles) {
    return """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: %s;singleton:=true
        Bundle-Version: 1.0.0
        Require-Bundle: %s
        """
        .formatted(plugin, requiredBundles);
  }

  static Optional<String> symbolicName(Manifest manifest) {
    return Optional.ofNullable(manifest.getMainAttributes().getValue("Bundle-SymbolicName"))
        .map(header -> header.replaceFirst(";.*", "").strip());
  }

  public String name() {
    return name;
  }

  String version() {
    return version;
  }

  Optional<InputStream> open(String path) {
    return Optional.ofNullable(files.get(path)).map(ByteArrayInputStream::new);
  }

  /** Writes the jar. */
  public void writeTo(OutputStream out) throws IOException {
    var zip = new ZipOutputStream(out);
    for (var file : files.entrySet()) {
      zip.putNextEntry(new ZipEntry(file.getKey()));
      zip.write(file.getValue());
    }
    zip.finish();
  }
}
