package org.lagoon.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.NodeList;

/** The files that only Eclipse reads say what the build's own files say. */
class EclipseProjectsTest {
  private static final String LAUNCH = "releng/Lagoon.launch";
  private static final String FEATURE = "features/org.lagoon.feature/";

  @ParameterizedTest
  @MethodSource("org.lagoon.tests.Checkout#bundles")
  void aBundleIsAPluginProjectOfItsOwnNameAndJavaVersion(String bundle) throws Exception {
    String folder = "bundles/" + bundle + "/";
    String java = setting(folder + "META-INF/MANIFEST.MF", "Bundle-RequiredExecutionEnvironment:");
    List<String> containers = select(folder + ".classpath", "//*[@kind='con']/@path");

    assertEquals(List.of(bundle), select(folder + ".project", "/projectDescription/name"));
    assertTrue(select(folder + ".project", "//nature").contains("org.eclipse.pde.PluginNature"));
    assertTrue(containers.contains("org.eclipse.pde.core.requiredPlugins"));
    assertTrue(containers.stream().anyMatch(path -> path.endsWith("/" + java)));
    assertEquals(
        java,
        "JavaSE-"
            + setting(
                folder + ".settings/org.eclipse.jdt.core.prefs",
                "org.eclipse.jdt.core.compiler.compliance="));
    assertEquals(
        "UTF-8",
        setting(folder + ".settings/org.eclipse.core.resources.prefs", "encoding/<project>="));
  }

  @ParameterizedTest
  @MethodSource("org.lagoon.tests.Checkout#productBundles")
  void eclipseCompilesTheSourcesThatTychoDoes(String bundle) throws Exception {
    String folder = "bundles/" + bundle + "/";
    assertEquals(
        List.of(setting(folder + "build.properties", "source.. =").replace("/", "").split(",", -1)),
        select(folder + ".classpath", "//*[@kind='src']/@path"));
  }

  @ParameterizedTest
  @MethodSource("org.lagoon.tests.Checkout#productBundles")
  void whatMavenCopiesIntoABundleIsLinkedIntoItsProject(String bundle) throws Exception {
    String folder = "bundles/" + bundle + "/";
    List<String> from = select(folder + "pom.xml", "//resource/directory");
    List<String> to = select(folder + "pom.xml", "//resource/targetPath");
    List<String> names = select(folder + ".project", "//link/name");
    List<String> locations = select(folder + ".project", "//link/locationURI");

    assertEquals(from.size(), names.size());
    for (int i = 0; i < names.size(); i++) {
      Path linked = Path.of(locations.get(i).replace("PARENT-2-PROJECT_LOC", "../.."));
      assertTrue(Files.exists(Checkout.file(folder).resolve(linked)), linked::toString);
      assertEquals(
          Path.of("src", to.get(i)).resolve(Path.of(from.get(i)).relativize(linked)),
          Path.of(names.get(i)));
    }
  }

  @Test
  void theLaunchStartsTheProductWithEveryBundle() throws Exception {
    String product = "releng/org.lagoon.product/lagoon.product";

    assertEquals(select(product, "/product/@id"), select(LAUNCH, "//*[@key='product']/@value"));
    assertEquals(
        select(product, "//feature/@id").stream().map(id -> id + ":default").toList(),
        select(LAUNCH, "//*[@key='selected_features']/*/@value"));
    assertTrue(
        select(FEATURE + "feature.xml", "//plugin/@id").containsAll(Checkout.productBundles()));
    assertTrue(Checkout.text(LAUNCH).contains("/org.lagoon.feature/rootfiles/bin/jvm.options}"));
    assertTrue(Files.exists(Checkout.file(FEATURE + "rootfiles/bin/jvm.options")));
  }

  @Test
  void theLanguageIsGeneratedByACommandThatTheBuildHas() throws Exception {
    List<String> commands =
        select("releng/GenerateLanguage.launch", "//*[contains(@key, 'TOOL_ARGUMENTS')]/@value");

    assertFalse(commands.isEmpty());
    assertTrue(Checkout.text("build").contains("\n  " + commands.getFirst() + ")\n"));
  }

  private static String setting(String file, String key) throws Exception {
    try (Stream<String> lines = Files.lines(Checkout.file(file))) {
      return lines
          .filter(line -> line.startsWith(key))
          .findFirst()
          .orElseThrow()
          .substring(key.length())
          .strip();
    }
  }

  private static List<String> select(String file, String path) throws Exception {
    var document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(Checkout.file(file).toFile());
    var nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, document, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
