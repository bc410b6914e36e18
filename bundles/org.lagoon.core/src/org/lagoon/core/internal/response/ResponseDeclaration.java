package org.lagoon.core.internal.response;

import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.lagoon.core.internal.diagnostic.SpellingSuggester;
import org.lagoon.core.internal.plugin.Contribution;

/** A {@code <response>} of a plug-in, whose attributes have the right shape. */
public record ResponseDeclaration(String name, List<String> arguments, Contribution contribution) {
  public static final String POINT = "org.lagoon.core.responses";

  private static final List<String> ATTRIBUTES =
      List.of("name", "arguments", "formula", "class", "description", "reference");

  /**
   * Holds an element against the extension point's schema.
   *
   * @throws org.lagoon.core.internal.plugin.PluginFailure if it does not fit
   */
  public static ResponseDeclaration of(Contribution element) {
    if (!element.element().equals("response")) {
      throw element.failure(POINT + " takes <response> elements, not <" + element.element() + ">");
    }
    String name =
        element.attribute("name").orElseThrow(() -> element.failure("a <response> has no name"));
    String subject = "the response " + name;
    for (String attribute : new TreeSet<>(element.attributes().keySet())) {
      if (!ATTRIBUTES.contains(attribute)) {
        throw element.failure(
            subject
                + " has the unknown attribute "
                + attribute
                + SpellingSuggester.nearest(attribute, ATTRIBUTES)
                    .map(meant -> "; did you mean " + meant + "?")
                    .orElse(""));
      }
    }
    if (element.attribute("formula").isPresent() == element.attribute("class").isPresent()) {
      throw element.failure(subject + " needs a formula or a class, and only one of the two");
    }
    String arguments =
        element
            .attribute("arguments")
            .orElseThrow(() -> element.failure(subject + " has no arguments"));
    return new ResponseDeclaration(
        name, Stream.of(arguments.split(",", -1)).map(String::strip).toList(), element);
  }

  public String plugin() {
    return contribution.plugin();
  }

  public String signature() {
    return name + "(" + String.join(", ", arguments) + ")";
  }

  /** Nothing for a response in Java. */
  public Optional<String> formula() {
    return contribution.attribute("formula");
  }

  public Optional<String> description() {
    return prose("description");
  }

  public Optional<String> reference() {
    return prose("reference");
  }

  /** The signature, with the formula or the word that there is none. */
  public String definition() {
    return signature() + prose("formula").map(formula -> " = " + formula).orElse(", in Java");
  }

  private Optional<String> prose(String attribute) {
    return contribution.attribute(attribute).map(text -> text.replaceAll("[\\s\\p{Cc}]+", " "));
  }
}
