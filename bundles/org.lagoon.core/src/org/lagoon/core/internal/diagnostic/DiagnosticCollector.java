package org.lagoon.core.internal.diagnostic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects diagnostics, one for each code and place. */
public final class DiagnosticCollector {
  /** Of errors, and again of warnings. More would bury the first. */
  private static final int MOST = 100;

  private record Key(Code code, Span span) {}

  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<Key> seen = new HashSet<>();
  private int errors;

  public void add(Diagnostic diagnostic) {
    int ofItsKind = diagnostic.isError() ? errors : diagnostics.size() - errors;
    if (ofItsKind < MOST && seen.add(new Key(diagnostic.code(), diagnostic.span()))) {
      diagnostics.add(diagnostic);
      errors += diagnostic.isError() ? 1 : 0;
    }
  }

  /** Runs a check that stops at its first mistake, and records that mistake. */
  public void attempt(Runnable check) {
    try {
      check.run();
    } catch (ModelException mistake) {
      add(mistake.diagnostic());
    }
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Whether further errors are dropped, so that looking for them is wasted work. */
  public boolean isFull() {
    return errors >= MOST;
  }

  /** In the order of the text. */
  public List<Diagnostic> list() {
    return diagnostics.stream().sorted(Comparator.comparingInt(d -> d.span().start())).toList();
  }
}
