package org.lagoon.core.internal.plugin;

import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One element that a plug-in adds to an extension point, such as a {@code <response>}. */
public record Contribution(
    Plugin source, String point, String element, Map<String, String> attributes) {
  /** The plug-in's name. */
  public String plugin() {
    return source.name();
  }

  /** Nothing if the attribute is missing or blank. */
  public Optional<String> attribute(String name) {
    return Optional.ofNullable(attributes.get(name))
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }

  /**
   * A new instance of the class that an attribute names. This runs the plug-in's code.
   *
   * @throws PluginFailure whatever goes wrong
   */
  public <T> T create(String attribute, Class<T> type) {
    String name =
        attribute(attribute)
            .orElseThrow(() -> failure("a <" + element + "> lacks the attribute " + attribute));
    String subject = "the class " + name;
    try {
      Class<?> found = Class.forName(name, false, source.classes());
      if (!type.isAssignableFrom(found)) {
        throw failure(subject + " does not implement " + type.getName());
      }
      return type.cast(found.getConstructor().newInstance());
    } catch (ClassNotFoundException _) {
      throw failure(subject + " is not in its jar");
    } catch (UnsupportedClassVersionError _) {
      throw failure(subject + " is compiled for a newer Java than " + Runtime.version().feature());
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw PluginFailure.thrown(plugin(), subject, Objects.requireNonNullElse(e.getCause(), e));
    } catch (ReflectiveOperationException _) {
      throw failure(
          subject + " must be public and concrete, with a public constructor without arguments");
    } catch (Error | SecurityException e) {
      throw PluginFailure.thrown(plugin(), subject, e);
    }
  }

  public PluginFailure failure(String reason) {
    return new PluginFailure(plugin(), reason);
  }
}
