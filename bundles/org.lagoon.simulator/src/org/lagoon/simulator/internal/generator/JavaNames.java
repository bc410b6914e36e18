package org.lagoon.simulator.internal.generator;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileConstants;
import org.eclipse.jdt.internal.compiler.parser.ScannerHelper;

/** Turns a model's names into Java names that clash with nothing. */
final class JavaNames {
  private static final int LONGEST = 60;
  private static final Set<String> TAKEN =
      Set.of(
          "n",
          "next",
          "parameters",
          "pasts",
          "responses",
          "data",
          "Rows",
          "Callee",
          "MathFunction",
          "Real",
          "Exact",
          "Wide",
          "Table",
          "Past",
          "Plain",
          "Double",
          "var",
          "yield",
          "record");

  private final Set<String> used;
  private final Map<String, Integer> counts;

  JavaNames() {
    used = new HashSet<>(TAKEN);
    counts = new HashMap<>();
  }

  /** Names for a scope inside another. */
  JavaNames(JavaNames outer) {
    used = new HashSet<>(outer.used);
    counts = new HashMap<>(outer.counts);
  }

  String fresh(String wanted) {
    String base = identifier(wanted);
    String name = base;
    while (SourceVersion.isKeyword(name) || !used.add(name)) {
      name =
          base
              + (Character.isDigit(base.charAt(base.length() - 1)) ? "_" : "")
              + counts.merge(base, 2, (count, _) -> count + 1);
    }
    return name;
  }

  /** The compiler may know an older Unicode than the JVM does. */
  private static boolean isAllowed(int c) {
    return Character.isLetterOrDigit(c)
        && ScannerHelper.isJavaIdentifierPart(ClassFileConstants.JDK21, (char) c);
  }

  void release(String name) {
    used.remove(name);
  }

  /** Letters, digits and underscores alone, so that no text can become code. */
  static String identifier(String text) {
    var name = new StringBuilder();
    Normalizer.normalize(text, Normalizer.Form.NFKC)
        .chars()
        .limit(LONGEST)
        .forEach(c -> name.append(isAllowed(c) ? (char) c : '_'));
    return name.isEmpty() || !Character.isLetter(name.charAt(0)) ? "v" + name : name.toString();
  }
}
