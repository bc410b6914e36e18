package org.lagoon.ui.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.lagoon.report.internal.document.Block;
import org.lagoon.report.internal.document.LongRunDocument;
import org.lagoon.report.internal.text.English;
import org.lagoon.report.internal.text.Phrase;
import org.lagoon.ui.internal.widgets.Controls;
import org.lagoon.ui.internal.widgets.Palette;

/** The verdicts and theorems in a text widget, which wraps them and lets them be selected. */
final class DocumentViewer {
  private static final int INDENT = 14;

  private final StyledText text;
  private final StringBuilder content = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<Integer> indents = new ArrayList<>();
  private Optional<LongRunDocument> shown = Optional.empty();
  private boolean pale;

  DocumentViewer(Composite parent) {
    text = Controls.fill(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
    text.setMargins(8, 4, 8, 4);
    text.setCaret(null);
    text.setBackground(Palette.paper());
  }

  StyledText text() {
    return text;
  }

  /** A stale document is greyed. The scroll position stays, so that a number can be watched. */
  void show(Optional<LongRunDocument> document, boolean stale) {
    if (document.equals(shown) && stale == pale) {
      return;
    }
    shown = document;
    pale = stale;
    content.setLength(0);
    styles.clear();
    indents.clear();
    document.ifPresent(known -> known.blocks().forEach(this::add));
    // In pixels: the top index counts the margin as hiding a line, and would creep down.
    int top = text.getTopPixel();
    text.setForeground(stale ? Palette.faint(0.4) : Palette.ink());
    String all = content.toString().stripTrailing();
    if (!all.equals(text.getText())) {
      text.setText(all);
      for (int line = 0; line < Math.min(indents.size(), text.getLineCount()); line++) {
        text.setLineIndent(line, 1, indents.get(line));
        text.setLineWrapIndent(line, 1, indents.get(line) + INDENT);
      }
      text.setTopPixel(top);
    }
    text.setStyleRanges(styles.toArray(StyleRange[]::new));
  }

  private void add(Block.Prose block) {
    switch (block) {
      case Block.Heading heading -> {
        line(0, List.of());
        line(0, List.of(Phrase.strong(heading.text())));
        styles.getLast().underline = true;
      }
      case Block.Paragraph paragraph ->
          line(paragraph.role() == Block.Role.DETAIL ? INDENT : 0, paragraph.phrases());
      case Block.Steps(int first, List<Phrase> steps) -> {
        for (int i = 0; i < steps.size(); i++) {
          line(INDENT, List.of(Phrase.plain((first + i) + ". "), steps.get(i)));
        }
      }
    }
  }

  private void line(int indent, List<Phrase> phrases) {
    for (Phrase phrase : phrases) {
      String words = English.glued(phrase.readable());
      if (phrase.style() != Phrase.Style.PLAIN && phrase.style() != Phrase.Style.NOTATION) {
        styles.add(
            new StyleRange(
                content.length(),
                words.length(),
                pale ? null : colour(phrase.style()),
                null,
                SWT.BOLD));
      }
      content.append(words);
    }
    content.append('\n');
    indents.add(indent);
  }

  private static Color colour(Phrase.Style style) {
    return switch (style) {
      case YES -> Palette.of(0x00704F, 0x5FD7A7);
      case NO -> Palette.of(0xB04000, 0xFF9E64);
      case OPEN -> Palette.faint(0.7);
      case PLAIN, STRONG, NOTATION -> Palette.ink();
    };
  }
}
