package org.lagoon.ui.internal.help;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.lagoon.core.internal.diagnostic.Span;

/** A Markdown page as plain text with styled stretches. A table becomes a paragraph a row. */
final class HelpPage {
  enum Style {
    TITLE,
    HEADING,
    STRONG,
    EMPHASIS,
    CODE,
    BLOCK,
    LINK,
    PICTURE
  }

  record StyledSpan(Span span, Style style, String target) {}

  final StringBuilder text = new StringBuilder();

  /** Inner stretches come before those around them. */
  final List<StyledSpan> stretches = new ArrayList<>();

  private final List<String> columns = new ArrayList<>();

  private HelpPage() {}

  static HelpPage of(String markdown) {
    var page = new HelpPage();
    page.children(
        Parser.builder().extensions(List.of(TablesExtension.create())).build().parse(markdown));
    return page;
  }

  private void children(Node parent) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      add(node);
    }
  }

  private void add(Node node) {
    switch (node) {
      case Text words -> text.append(words.getLiteral());
      case SoftLineBreak _ -> text.append(' ');
      case Code code -> styled(Style.CODE, "", () -> text.append(code.getLiteral()));
      case Emphasis _ -> styled(Style.EMPHASIS, "", () -> children(node));
      case StrongEmphasis _ -> styled(Style.STRONG, "", () -> children(node));
      case Link link when !link.getDestination().contains("/") ->
          styled(Style.LINK, link.getDestination(), () -> children(node));
      case Image image ->
          styled(Style.PICTURE, image.getDestination(), () -> text.append('\uFFFC'));
      case FencedCodeBlock code -> block(code.getLiteral());
      case IndentedCodeBlock code -> block(code.getLiteral());
      case Heading heading -> {
        styled(heading.getLevel() == 1 ? Style.TITLE : Style.HEADING, "", () -> children(node));
        text.append("\n\n");
      }
      case Paragraph _ -> {
        children(node);
        text.append("\n\n");
      }
      case ListBlock list -> {
        int number = 1;
        for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
          text.append(list instanceof BulletList ? "•  " : number++ + ".  ");
          children(item);
        }
      }
      case TableHead head -> head(head);
      case TableRow row -> row(row);
      default -> children(node);
    }
  }

  private void head(TableHead head) {
    columns.clear();
    for (Node cell = head.getFirstChild().getFirstChild(); cell != null; cell = cell.getNext()) {
      columns.add(cell.getFirstChild() instanceof Text words ? words.getLiteral() : "");
    }
    if (columns.size() == 2) {
      styled(Style.EMPHASIS, "", () -> text.append(String.join("  –  ", columns)).append('\n'));
    }
  }

  private void row(TableRow row) {
    Node first = row.getFirstChild();
    styled(Style.STRONG, "", () -> children(first));
    int column = 1;
    for (Node cell = first.getNext(); cell != null; cell = cell.getNext(), column++) {
      if (cell.getFirstChild() != null) {
        text.append(columns.size() > 2 ? "\n      " + columns.get(column) + ": " : "  –  ");
        children(cell);
      }
    }
    text.append(row.getNext() == null || columns.size() > 2 ? "\n\n" : "\n");
  }

  private void block(String code) {
    styled(Style.BLOCK, "", () -> text.append(code.indent(2)));
    text.append('\n');
  }

  private void styled(Style style, String target, Runnable content) {
    int start = text.length();
    content.run();
    stretches.add(new StyledSpan(new Span(start, text.length()), style, target));
  }
}
