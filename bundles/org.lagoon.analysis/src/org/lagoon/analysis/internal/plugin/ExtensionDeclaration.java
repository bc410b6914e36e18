package org.lagoon.analysis.internal.plugin;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.lagoon.core.internal.plugin.Contribution;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.plugin.PluginText;
import org.lagoon.proof.NotApplicable;

/** An analysis or a measure as its {@code plugin.xml} has it. None of its code has run. */
public record ExtensionDeclaration(String name, Contribution contribution) {
  private static final int LONGEST = 300;

  public String title() {
    return brief(contribution.attribute("title").orElse(name));
  }

  /** Empty if there is none. */
  public String description() {
    return brief(contribution.attribute("description").orElse(""));
  }

  /** Such as "the analysis elasticity". */
  public String subject() {
    return "the " + contribution.element() + " " + name;
  }

  PluginFailure failure(String predicate) {
    return contribution.failure(subject() + " " + predicate);
  }

  /**
   * Runs the plug-in's code.
   *
   * @throws PluginFailure if it throws, or gives null
   * @throws InapplicableException if it says so
   */
  <T> T call(Supplier<T> code) {
    return call(code, _ -> false);
  }

  /** The same, but what is expected is thrown on as it is. */
  <T> T call(Supplier<T> code, Predicate<RuntimeException> expected) {
    T result;
    try {
      result = code.get();
    } catch (NotApplicable reason) {
      throw new InapplicableException(
          subject() + " does not apply: " + brief("" + reason.getMessage()));
    } catch (Throwable thrown) {
      if (thrown instanceof RuntimeException known && expected.test(known)) {
        throw known;
      }
      throw PluginFailure.thrown(contribution.plugin(), subject(), thrown);
    }
    if (result == null) {
      throw failure("returned null");
    }
    return result;
  }

  private static String brief(String text) {
    return PluginText.printable(text.substring(0, Math.min(text.length(), LONGEST)));
  }
}
