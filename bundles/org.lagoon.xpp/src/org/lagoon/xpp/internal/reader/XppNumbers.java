package org.lagoon.xpp.internal.reader;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.core.internal.diagnostic.Span;

/** Numbers as XPPAUT reads them. */
final class XppNumbers {
  static final String UNSIGNED = "(?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][-+]?+[0-9]++)?+";
  private static final Pattern LEADING = Pattern.compile("[-+]?" + UNSIGNED);
  private static final Pattern SPECIAL = Pattern.compile("(?i)[-+]?(?:0x|inf|nan)");
  private static final Pattern ZERO = Pattern.compile("[-+]?[0.]*+(?:[eE].*+)?");

  private static final Pattern NEEDLESS = Pattern.compile("^\\+|\\.(?![0-9])");

  private XppNumbers() {}

  /** The number that a text starts with, as Lagoon writes it. C's atof ignores the rest. */
  static String leading(String text, Span where) {
    if (SPECIAL.matcher(text).lookingAt()) {
      throw ImportDiagnostics.foreign(
          where, ImportDiagnostics.brief(text), "it is not a decimal number");
    }
    Matcher number = LEADING.matcher(text);
    if (!number.lookingAt()) {
      return "0";
    }
    double value = Double.parseDouble(number.group());
    if (Double.isInfinite(value) || (value == 0 && !ZERO.matcher(number.group()).matches())) {
      throw ImportDiagnostics.foreign(
          where,
          ImportDiagnostics.brief(number.group()),
          "XPPAUT cannot hold a number of this size");
    }
    String digits = NEEDLESS.matcher(number.group()).replaceAll("");
    return digits.startsWith(".") || digits.startsWith("-.") ? digits.replace(".", "0.") : digits;
  }

  static boolean isNumber(String text) {
    return LEADING.matcher(text).matches();
  }

  /** As {@link #leading}, with a warning if some of the text is ignored. */
  static String value(String text, Span where, DiagnosticCollector findings) {
    String digits = leading(text, where);
    if (!isNumber(text)) {
      findings.add(
          ImportDiagnostics.surprise(
              where,
              "XPPAUT reads " + ImportDiagnostics.brief("'" + text + "'") + " as " + digits,
              "It takes a plain number here, and no formula."));
    }
    return digits;
  }
}
