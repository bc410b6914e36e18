import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The licence under which a library is shipped, by its SPDX name, and what else to know of it. */
record Terms(String licence, String remark) {
  /** How POMs spell the licences that need no second look. Of a choice, the earliest is taken. */
  private static final List<Map.Entry<String, String>> SPELLINGS =
      List.of(
          Map.entry("Apache-2.0", "(The )?Apache[- ]((Software )?License,? )?(Version )?2\\.0"),
          Map.entry("EPL-2.0", "(The )?(EPL|Eclipse Public License)[-, ]+(Version |v ?)?2\\.0"),
          Map.entry("MIT", "(The )?MIT( License)?"),
          Map.entry("BSD-2-Clause", "(The )?BSD[- ]2-Clause( License)?"),
          Map.entry("Unicode-3.0", "Unicode-3\\.0"),
          Map.entry("Public domain", "Public Domain"));

  /** Where the POM says too little, from the jar or its source. A new version is read again. */
  private static final Map<String, Terms> READ =
      Map.of(
          "org.antlr:antlr-runtime:3.2",
          new Terms("BSD-3-Clause", ""),
          "org.jfree:jfreechart:1.5.6",
          new Terms("LGPL-2.1-or-later", "Copyright 2000-present, David Gilbert and contributors."),
          "org.scilab.forge:jlatexmath:1.0.7",
          new Terms(
              "GPL-2.0-or-later WITH Classpath-exception-2.0",
              "Its fonts are under the Open Font License, Knuth's licence or dsrom's own, or in"
                  + " the public domain."),
          "xml-apis:xml-apis-ext:1.3.04",
          new Terms("Apache-2.0", "The W3C's interfaces in it are under the W3C's licences."));

  static Terms of(Library library) throws IOException {
    if (READ.containsKey(library.toString())) {
      return READ.get(library.toString());
    }
    List<String> declared = library.declaredLicences();
    for (var spelling : SPELLINGS) {
      var pattern = Pattern.compile(spelling.getValue(), Pattern.CASE_INSENSITIVE);
      var others = new ArrayList<>(declared);
      if (others.removeIf(pattern.asMatchPredicate())) {
        return new Terms(
            spelling.getKey(),
            others.isEmpty() ? "" : "Also offered under " + String.join(", ", others) + ".");
      }
    }
    throw new IOException(
        library + " has no known licence; its POM names " + declared + ". Add it to Terms.java.");
  }

  /** Whether the source must go with the library. */
  boolean asksForSource() {
    return licence.contains("GPL");
  }

  /** Whether the archive must say where the source can be had. */
  boolean asksForAddress() {
    return asksForSource() || licence.contains("EPL");
  }
}
