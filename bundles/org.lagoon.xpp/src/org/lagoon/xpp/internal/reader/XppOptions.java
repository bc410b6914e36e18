package org.lagoon.xpp.internal.reader;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.core.internal.diagnostic.Span;

/** Those options of the {@code @} lines that bear on the model. The last of each counts. */
final class XppOptions {
  private static final Pattern WORD = Pattern.compile("[^ ,]++");
  private static final Pattern KNOWN =
      Pattern.compile("(?i)@?(meth|delay|t0|fold)[^=]*+(?:=(.*+))?");

  private final DiagnosticCollector findings;
  private boolean discrete;
  private boolean delays;
  private Optional<XppStatement.Value> origin = Optional.empty();

  XppOptions(DiagnosticCollector findings) {
    this.findings = findings;
  }

  boolean isDiscrete() {
    return discrete;
  }

  /** Without {@code @ delay=...}, XPPAUT keeps no past. */
  boolean keepsPast() {
    return delays;
  }

  /** The time of the start, unless it is 0. */
  Optional<XppStatement.Value> origin() {
    return origin;
  }

  void read(LogicalLine line) {
    int comment = line.text().indexOf('#');
    for (Matcher word = WORD.matcher(line.text()); word.find(); ) {
      Matcher option = KNOWN.matcher(word.group());
      if (!option.matches()) {
        continue;
      }
      String name = XppName.key(option.group(1));
      String value = Objects.requireNonNullElse(option.group(2), "");
      Span where = line.span(word.start(), word.end());
      boolean inComment = comment >= 0 && comment < word.start();
      if (!value.isEmpty() && !word.group().startsWith("@")) {
        set(name, value, where);
        if (inComment || line.text().startsWith(" ")) {
          findings.add(misplaced(name, where, inComment));
        }
      } else if (!inComment) {
        findings.add(
            ImportDiagnostics.surprise(
                where,
                "XPPAUT ignores the option " + name + " as it is written here",
                "It needs a blank after @, and none around the = sign."));
      }
    }
  }

  private static Diagnostic misplaced(String name, Span where, boolean inComment) {
    return inComment
        ? ImportDiagnostics.surprise(
            where, "XPPAUT obeys the option " + name + " even after #", "Remove it to turn it off.")
        : ImportDiagnostics.surprise(
            where,
            "XPPAUT overlooks an indented @ line, but the import obeys the option " + name,
            "Start the line with @.");
  }

  private void set(String name, String value, Span where) {
    switch (name) {
      case "meth" -> discrete = XppName.key(value).startsWith("d");
      case "delay" -> delays = Double.parseDouble(XppNumbers.value(value, where, findings)) > 0;
      case "t0" ->
          origin =
              Optional.of(XppNumbers.value(value, where, findings))
                  .filter(digits -> Double.parseDouble(digits) != 0)
                  .map(digits -> new XppStatement.Value(new XppName("t0", where), digits));
      default ->
          throw ImportDiagnostics.foreign(
              where, "fold", "write a variable on a torus with mod instead");
    }
  }
}
