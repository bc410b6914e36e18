package org.lagoon.core.internal.response;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import org.lagoon.core.internal.plugin.PluginArchive;

/**
 * A response from which a plug-in of the same name is made.
 *
 * @param attribute {@code formula} or {@code class}
 * @param body that attribute's value
 */
public record ResponseDraft(
    String name,
    String arguments,
    String attribute,
    String body,
    String description,
    String reference) {

  public static ResponseDraft ofFormula(
      String name, String arguments, String formula, String description, String reference) {
    return new ResponseDraft(name, arguments, "formula", formula, description, reference);
  }

  /** The manifest and plugin.xml, by their paths in the jar. */
  public Map<String, String> files(String plugin) {
    return Map.of(
        PluginArchive.MANIFEST,
        PluginArchive.manifest(plugin, "org.lagoon.core"),
        PluginArchive.XML,
        xml());
  }

  /** Throws a {@code PluginFailure} if the name cannot be a plug-in's. */
  public PluginArchive archive(String plugin) {
    PluginArchive.requireName(plugin, plugin);
    var files = new HashMap<String, byte[]>();
    files(plugin).forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    return PluginArchive.of(plugin, files);
  }

  private String xml() {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <plugin>
          <extension point="%s">
            <response name="%s" arguments="%s"
                %s="%s"
                description="%s"
                reference="%s"/>
          </extension>
        </plugin>
        """
        .formatted(
            ResponseDeclaration.POINT,
            escaped(name),
            escaped(arguments),
            attribute,
            escaped(body),
            escaped(description),
            escaped(reference));
  }

  /**
   * A parser would turn a line break into a space, and a comment would then swallow what follows.
   */
  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\"", "&quot;")
        .replaceAll("\\R", "&#10;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }
}
