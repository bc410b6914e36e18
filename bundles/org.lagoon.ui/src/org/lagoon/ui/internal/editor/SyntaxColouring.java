package org.lagoon.ui.internal.editor;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.dsl.internal.editing.Highlighting;
import org.lagoon.ui.internal.widgets.Palette;

/** Colours the text by the roles of its tokens. */
final class SyntaxColouring implements IPresentationDamager, IPresentationRepairer {
  /** In a longer text a key recolours its own lines only. */
  private static final int SHORT = 20_000;

  /** A longer text stays plain, since finding its roles at each key would slow the typing. */
  private static final int LONG = 200_000;

  private final Supplier<List<ResponseDeclaration>> responses;
  private IDocument document = new Document();

  SyntaxColouring(Supplier<List<ResponseDeclaration>> responses) {
    this.responses = responses;
  }

  @Override
  public void setDocument(IDocument edited) {
    document = edited;
  }

  /** A new declaration, or an opened comment, changes colours anywhere. */
  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
    if (document.getLength() < SHORT) {
      return partition;
    }
    String text = document.get();
    int start = text.lastIndexOf('\n', event.getOffset() - 1) + 1;
    int end =
        text.indexOf(
            '\n', event.getOffset() + Objects.requireNonNullElse(event.getText(), "").length());
    return new org.eclipse.jface.text.Region(start, (end < 0 ? text.length() : end) - start);
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (Highlighting.StyledSpan stretch :
        Highlighting.of(document.getLength() < LONG ? document.get() : "", responses.get())) {
      int start = Math.max(stretch.span().start(), damage.getOffset());
      int end = Math.min(stretch.span().end(), damage.getOffset() + damage.getLength());
      if (start < end) {
        boolean bold =
            stretch.role() == Highlighting.Role.KEYWORD
                || stretch.role() == Highlighting.Role.VARIABLE;
        presentation.addStyleRange(
            new StyleRange(
                start, end - start, colour(stretch.role()), null, bold ? SWT.BOLD : SWT.NORMAL));
      }
    }
  }

  private static Color colour(Highlighting.Role role) {
    return switch (role) {
      case KEYWORD -> Palette.of(0x7B2C83, 0xD9A0F0);
      case COMMENT -> Palette.of(0x66717B, 0x9AA5B0);
      case NUMBER, TEXT -> Palette.of(0x00694D, 0x7FD8B5);
      case VARIABLE -> Palette.of(0x005C94, 0x79C0FF);
      case PARAMETER -> Palette.of(0xA84400, 0xFFB070);
      case DEFINITION -> Palette.of(0x6B5B00, 0xE3D27A);
      case BUILTIN -> Palette.of(0x4A48B0, 0xB4B4FF);
    };
  }
}
