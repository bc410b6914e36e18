package org.lagoon.core.internal.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EmptyStackException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Reads {@code plugin.xml} files with an Eclipse extension registry of its own, without OSGi. */
final class PluginXmlReader extends RegistryStrategy implements AutoCloseable {
  private final Object key = new Object();
  private final List<IStatus> complaints = new ArrayList<>();
  private final IExtensionRegistry registry = RegistryFactory.createRegistry(this, key, key);

  PluginXmlReader() {
    super(null, null);
  }

  /**
   * Adds a plug-in, after those whose extension points it uses.
   *
   * @throws PluginFailure if its XML is at fault
   */
  List<Contribution> add(Plugin plugin) {
    IContributor contributor = ContributorFactorySimple.createContributor(plugin.name());
    complaints.clear();
    try (InputStream xml = plugin.xml().get()) {
      if (!registry.addContribution(xml, contributor, false, PluginArchive.XML, null, key)
          || !complaints.isEmpty()) {
        throw new PluginFailure(plugin.name(), complaint());
      }
    } catch (IOException | IllegalArgumentException | EmptyStackException | ClassCastException _) {
      throw new PluginFailure(plugin.name(), complaint());
    }
    var contributions = new ArrayList<Contribution>();
    for (IExtension extension : registry.getExtensions(contributor)) {
      String point = extension.getExtensionPointUniqueIdentifier();
      for (IConfigurationElement element : extension.getConfigurationElements()) {
        var attributes = new HashMap<String, String>();
        for (String name : element.getAttributeNames()) {
          attributes.put(name, element.getAttribute(name));
        }
        contributions.add(
            new Contribution(plugin, point, element.getName(), Map.copyOf(attributes)));
      }
    }
    return contributions;
  }

  List<String> points() {
    return Stream.of(registry.getExtensionPoints())
        .map(IExtensionPoint::getUniqueIdentifier)
        .sorted()
        .toList();
  }

  private String complaint() {
    List<IStatus> all =
        complaints.stream()
            .flatMap(
                status ->
                    status.isMultiStatus() ? Stream.of(status.getChildren()) : Stream.of(status))
            .toList();
    for (IStatus status : all) {
      if (status.getException() instanceof SAXParseException mistake) {
        return "plugin.xml, line " + mistake.getLineNumber() + ": " + mistake.getMessage();
      }
    }
    return all.isEmpty()
        ? "plugin.xml must be one <plugin> with <extension> elements in it"
        : "plugin.xml: " + all.getFirst().getMessage();
  }

  @Override
  public void log(IStatus status) {
    complaints.add(status);
  }

  @Override
  public boolean cacheUse() {
    return false;
  }

  /** A plug-in of formulas is data, and must not make the parser read other files. */
  @Override
  public SAXParserFactory getXMLParser() {
    SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
    try {
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("The JDK's XML parser lacks a feature", e);
    }
    return factory;
  }

  @Override
  public void close() {
    registry.stop(key);
  }
}
