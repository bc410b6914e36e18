import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** The pages of docs/ as one web page, which any machine can show and search. */
final class Manual {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Lagoon: the manual</title>
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; color: #222; max-width: 56em; margin: 2em auto; padding: 0 1em }
      section { border-top: 1px solid #bbb; margin-top: 3em }
      pre { background: #f4f4f4; padding: 0.7em; overflow-x: auto }
      img { max-width: 100%% }
      table { border-collapse: collapse }
      th, td { border: 1px solid #ccc; padding: 0.3em 0.6em; text-align: left; vertical-align: top }
      </style>
      <h1>Lagoon: the manual</h1>
      <p>Where a page says <code>./lagoon</code>, type this folder's <code>bin/lagoon</code>.</p>
      <ul>
      %s</ul>
      %s</html>
      """;

  private Manual() {}

  /** The pages come in the order of the README's table. */
  static String html(Path checkout) throws IOException {
    String readme = Files.readString(checkout.resolve("README.md"));
    var extensions = List.of(TablesExtension.create());
    var contents = new StringBuilder();
    var sections = new StringBuilder();
    for (Path file :
        Tree.list(checkout.resolve("docs")).stream()
            .filter(path -> path.toString().endsWith(".md"))
            .sorted(Comparator.comparing(path -> readme.lastIndexOf("docs/" + path.getFileName())))
            .toList()) {
      String page = file.getFileName().toString().replace(".md", "");
      Node text = Parser.builder().extensions(extensions).build().parse(Files.readString(file));
      String html =
          HtmlRenderer.builder()
              .extensions(extensions)
              .escapeHtml(true)
              .attributeProviderFactory(_ -> (node, _, attributes) -> link(page, node, attributes))
              .build()
              .render(text);
      contents.append(
          "<li><a href=\"#%s\">%s</a></li>\n".formatted(page, words(text.getFirstChild())));
      sections.append("<section id=\"%s\">\n%s</section>\n".formatted(page, html));
    }
    return PAGE.formatted(contents, sections);
  }

  private static void link(String page, Node node, Map<String, String> attributes) {
    switch (node) {
      case Image image -> attributes.put("src", "docs/" + image.getDestination());
      // A diagnostic is linked to by its code alone.
      case Heading _ ->
          attributes.put("id", anchor(page, words(node).replaceFirst("^(\\w\\d{3}):.*", "$1")));
      case Link link when !link.getDestination().contains("/") -> {
        String[] parts = link.getDestination().split("#", 2);
        String to = parts[0].isEmpty() ? page : parts[0].replace(".md", "");
        attributes.put("href", "#" + (parts.length == 1 ? to : anchor(to, parts[1])));
      }
      default -> {}
    }
  }

  private static String anchor(String page, String heading) {
    return page
        + "."
        + heading.toLowerCase(Locale.ROOT).replace(' ', '-').replaceAll("[^\\p{L}\\d-]", "");
  }

  private static String words(Node heading) {
    return TextContentRenderer.builder().build().render(heading).strip();
  }
}
