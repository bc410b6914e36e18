package org.lagoon.tests.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.lagoon.tests.Checkout;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Whatever a released schema allowed in a plugin.xml is still allowed. */
class ReleasedExtensionPointsTest {
  /** An attribute, or a child element. */
  private record Member(String type, boolean required) {}

  @Test
  void releasedExtensionPointsKeepTheirIdsAndAcceptWhatTheyDid() throws Exception {
    Map<String, Path> declared = declaredSchemas();
    for (Path release : Releases.folders()) {
      List<Path> schemas = Releases.list(release.resolve("schemas"));
      assertFalse(schemas.isEmpty());
      for (Path schema : schemas) {
        Element released = parse(schema);
        String id = id(released);
        assertTrue(declared.containsKey(id), "No bundle declares " + id);
        Element current = parse(declared.get(id));
        assertEquals(id, id(current));
        assertAccepts(id, members(released), members(current));
      }
    }
  }

  private static void assertAccepts(
      String id, Map<String, Member> released, Map<String, Member> today) {
    released.forEach(
        (name, member) -> {
          assertNotNull(today.get(name), id + " has lost " + name);
          assertEquals(member.type(), today.get(name).type(), id + ": " + name);
        });
    today.forEach(
        (name, member) -> {
          String owner = name.substring(0, name.indexOf('/') + 1);
          boolean wasRequired = released.containsKey(name) && released.get(name).required();
          boolean isNewOwner = released.keySet().stream().noneMatch(key -> key.startsWith(owner));
          assertTrue(!member.required() || wasRequired || isNewOwner, id + " now requires " + name);
        });
  }

  /** The schema of each extension point, by the point's full id. A bundle's folder has its name. */
  private static Map<String, Path> declaredSchemas() throws Exception {
    var schemas = new HashMap<String, Path>();
    for (Path bundle : Releases.list(Checkout.file("bundles"))) {
      if (Files.exists(bundle.resolve("plugin.xml"))) {
        for (Element point : all(parse(bundle.resolve("plugin.xml")), "extension-point")) {
          String id = point.getAttribute("id");
          schemas.put(
              id.contains(".") ? id : bundle.getFileName() + "." + id,
              bundle.resolve(point.getAttribute("schema")));
        }
      }
    }
    return schemas;
  }

  private static String id(Element schema) {
    Element meta = all(schema, "meta.schema").getFirst();
    return meta.getAttribute("plugin") + "." + meta.getAttribute("id");
  }

  private static Map<String, Member> members(Element schema) {
    var members = new TreeMap<String, Member>();
    for (Element element : all(schema, "element")) {
      String owner = element.getAttribute("name") + "/";
      for (Element attribute : all(element, "attribute")) {
        var supertypes =
            all(attribute, "meta.attribute").stream().map(m -> m.getAttribute("basedOn")).toList();
        members.put(
            owner + "@" + attribute.getAttribute("name"),
            new Member(
                attribute.getAttribute("type") + supertypes,
                attribute.getAttribute("use").equals("required")));
      }
      for (Element child : all(element, "element")) {
        members.put(
            owner + child.getAttribute("ref"),
            new Member(
                "at most " + child.getAttribute("maxOccurs"),
                !child.getAttribute("minOccurs").equals("0")));
      }
    }
    return members;
  }

  private static Element parse(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
