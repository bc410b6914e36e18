import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An artifact in Maven's local repository. */
record Library(Path repository, String group, String artifact, String version) {
  static List<Library> ofTarget(Path target, Path repository) throws IOException {
    var libraries = new ArrayList<Library>();
    for (Element dependency : elements(parse(target).getElementsByTagName("dependency"))) {
      libraries.add(of(repository, dependency));
    }
    return libraries;
  }

  private static Library of(Path repository, Element element) {
    return new Library(
        repository,
        text(element, "groupId"),
        text(element, "artifactId"),
        text(element, "version"));
  }

  Path jar() {
    return file("jar");
  }

  /** The licences' names in the POM, or else in its nearest parent that has any. */
  List<String> declaredLicences() throws IOException {
    if (!Files.exists(file("pom"))) {
      return List.of();
    }
    Element project = parse(file("pom"));
    List<String> names =
        children(project, "licenses").stream()
            .flatMap(licences -> children(licences, "license").stream())
            .map(licence -> text(licence, "name"))
            .toList();
    List<Element> parent = children(project, "parent");
    return names.isEmpty() && !parent.isEmpty()
        ? of(repository, parent.getFirst()).declaredLicences()
        : names;
  }

  @Override
  public String toString() {
    return group + ":" + artifact + ":" + version;
  }

  private Path file(String extension) {
    return repository.resolve(
        group.replace('.', '/'), artifact, version, artifact + "-" + version + "." + extension);
  }

  private static Element parse(Path file) throws IOException {
    try {
      return DocumentBuilderFactory.newDefaultInstance()
          .newDocumentBuilder()
          .parse(file.toFile())
          .getDocumentElement();
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file + " cannot be read", e);
    }
  }

  private static String text(Element parent, String tag) {
    return children(parent, tag).stream()
        .map(child -> child.getTextContent().strip())
        .findFirst()
        .orElse("");
  }

  private static List<Element> children(Element parent, String tag) {
    return elements(parent.getElementsByTagName(tag)).stream()
        .filter(element -> element.getParentNode() == parent)
        .toList();
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
