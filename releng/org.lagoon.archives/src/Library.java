import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An artifact in Maven's local repository. */
record Library(Path repository, String group, String artifact, String version) {
  private static final Pattern REFERENCE =
      Pattern.compile("scm:git:(https://[^;]+);.*commitId=\"?(\\p{XDigit}+).*");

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

  List<String> declaredLicences() throws IOException {
    return inherited(
        project ->
            children(project, "licenses").stream()
                .flatMap(licences -> children(licences, "license").stream())
                .map(licence -> text(licence, "name"))
                .toList());
  }

  /** The project's repository: with the commit if the jar names it, or else as the POM has it. */
  String sourceAddress() throws IOException {
    try (var jar = new JarFile(jar().toFile(), false)) {
      Manifest manifest = jar.getManifest();
      String reference =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue("Eclipse-SourceReferences");
      Matcher parts = REFERENCE.matcher(reference == null ? "" : reference);
      if (parts.matches()) {
        return parts.group(1) + " at commit " + parts.group(2);
      }
    }
    return inherited(
            project ->
                Stream.concat(children(project, "scm").stream(), Stream.of(project))
                    .map(element -> text(element, "url"))
                    .filter(address -> address.matches("https?://[^$]+"))
                    .toList())
        .stream()
        .findFirst()
        .orElseThrow(() -> new IOException(this + " does not say where its source is."));
  }

  /** What the POM says, or else its nearest parent that says anything. */
  private List<String> inherited(Function<Element, List<String>> read) throws IOException {
    if (!Files.exists(file("pom"))) {
      return List.of();
    }
    Element project = parse(file("pom"));
    List<String> found = read.apply(project);
    List<Element> parent = children(project, "parent");
    return found.isEmpty() && !parent.isEmpty()
        ? of(repository, parent.getFirst()).inherited(read)
        : found;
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
