package org.lagoon.report.internal.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.verdict.HypothesisStatus;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.TheoremCheck;
import org.lagoon.proof.internal.verdict.TheoremCheck.Coefficient;
import org.lagoon.proof.internal.verdict.TheoremCheck.Hypothesis;
import org.lagoon.proof.internal.verdict.TheoremCheck.Quantity;
import org.lagoon.report.internal.document.Block.Column;
import org.lagoon.report.internal.document.Block.Paragraph;
import org.lagoon.report.internal.document.Block.Role;
import org.lagoon.report.internal.text.English;
import org.lagoon.report.internal.text.OutwardDecimals;
import org.lagoon.report.internal.text.Phrase;

/**
 * How each theorem stands. Those of one paper share much, so what the paper's last theorem has
 * shown is not shown again.
 */
public final class TheoremSection {
  /** A theorem with what is new in it, and the labels of the hypotheses that are not. */
  private record Entry(
      TheoremCheck theorem,
      List<String> remarks,
      List<Coefficient> coefficients,
      List<Quantity> figures,
      List<Hypothesis> hypotheses,
      List<String> repeated) {}

  private final List<TheoremCheck> all;
  private final List<Entry> entries = new ArrayList<>();

  public TheoremSection(LongRun longRun) {
    all = longRun.theorems();
    var shown = new HashMap<String, Object>();
    String paper = "";
    for (TheoremCheck theorem : all) {
      if (theorem.status() == HypothesisStatus.NOT_APPLICABLE) {
        continue;
      }
      if (!theorem.citation().equals(paper)) {
        paper = theorem.citation();
        shown.clear();
      }
      var hypotheses = new ArrayList<Hypothesis>();
      var repeated = new LinkedHashSet<String>();
      for (Hypothesis one : theorem.hypotheses()) {
        if (isNew(shown, one.label() + one.statement(), one)
            || one.status() != HypothesisStatus.HOLDS) {
          hypotheses.add(one);
        } else {
          repeated.add(one.label());
        }
      }
      hypotheses.forEach(one -> repeated.remove(one.label()));
      entries.add(
          new Entry(
              theorem,
              isNew(shown, "remarks", theorem.remarks()) ? theorem.remarks() : List.of(),
              theorem.coefficients().stream()
                  .filter(c -> isNew(shown, "c " + c.symbol(), c))
                  .toList(),
              theorem.figures().stream().filter(f -> isNew(shown, "f " + f.name(), f)).toList(),
              hypotheses,
              List.copyOf(repeated)));
    }
  }

  private static boolean isNew(Map<String, Object> shown, String key, Object item) {
    return !item.equals(shown.put(key, item));
  }

  /** A line for each hypothesis, and the figures without their formulas. */
  public List<Block.Prose> inBrief() {
    var blocks = new ArrayList<Block.Prose>(heading());
    for (Entry entry : entries) {
      blocks.addAll(opening(entry, ""));
      for (Hypothesis one : entry.hypotheses) {
        blocks.add(
            new Paragraph(
                Role.DETAIL,
                Phrase.plain(one.label() + " "),
                Phrase.notation(one.statement()),
                Phrase.plain(": "),
                word(one.status()),
                Phrase.plain(
                    one.margin().map(m -> ", margin " + OutwardDecimals.figure(m)).orElse(""))));
      }
      blocks.addAll(repeated(entry));
      if (!entry.figures.isEmpty()) {
        blocks.add(new Paragraph(Role.DETAIL, figures(entry.figures)));
      }
      blocks.addAll(conclusion(entry.theorem));
    }
    blocks.addAll(notApplicable(_ -> ""));
    return blocks;
  }

  /** With tables. The function gives the mark that cites a theorem's source, such as " [2]". */
  public List<Block> inFull(Function<TheoremCheck, String> cite) {
    var blocks = new ArrayList<Block>(heading());
    if (!entries.isEmpty()) {
      blocks.add(
          new Paragraph(
              Role.BODY,
              "Symbols and labels are the paper's, and infima and suprema are over all times."
                  + " Every number is enclosed by interval arithmetic. One after ≈ is correct to six significant digits,"
                  + " and an interval is rounded outward. A margin is the side of an inequality that should be larger,"
                  + " less the other. Where the theorems of one paper share a quantity, it is given once."));
    }
    for (Entry entry : entries) {
      blocks.addAll(opening(entry, cite.apply(entry.theorem)));
      tables(entry).filter(table -> !table.rows().isEmpty()).forEach(blocks::add);
      blocks.addAll(repeated(entry));
      blocks.addAll(conclusion(entry.theorem));
    }
    blocks.addAll(notApplicable(cite));
    return blocks;
  }

  private List<Block.Prose> heading() {
    return all.isEmpty() ? List.of() : List.of(new Block.Heading(2, "Published theorems"));
  }

  private static Stream<Block.Table> tables(Entry entry) {
    return Stream.of(
        new Block.Table(
            List.of(
                new Column("Coefficient", 14),
                new Column("In this model", 44),
                new Column("Infimum", 21),
                new Column("Supremum", 21)),
            entry.coefficients.stream()
                .map(
                    c ->
                        List.of(
                            Phrase.notation(c.symbol()),
                            Phrase.plain(c.value()),
                            cell(c.infimum()),
                            cell(c.supremum())))
                .toList()),
        new Block.Table(
            List.of(new Column("Quantity", 79), new Column("Value", 21)),
            entry.figures.stream()
                .map(f -> List.of(Phrase.notation(f.formula()), cell(f.value())))
                .toList()),
        new Block.Table(
            List.of(
                new Column("Hypothesis", 14),
                new Column("Statement", 52),
                new Column("Status", 13),
                new Column("Margin", 21)),
            entry.hypotheses.stream()
                .map(
                    h ->
                        List.of(
                            Phrase.plain(h.label()),
                            Phrase.notation(h.statement()),
                            word(h.status()),
                            h.margin().map(TheoremSection::cell).orElse(Phrase.plain(""))))
                .toList()));
  }

  private static Phrase cell(Interval value) {
    return Phrase.plain(OutwardDecimals.cell(value));
  }

  private List<Block.Prose> opening(Entry entry, String mark) {
    TheoremCheck theorem = entry.theorem;
    Phrase title = Phrase.strong(theorem.title() + mark + ": ");
    String standing =
        switch (theorem.status()) {
          case HOLDS -> "its hypotheses hold";
          case FAILS -> "a hypothesis fails";
          case UNDECIDED, NOT_APPLICABLE -> "its hypotheses are undecided";
        };
    var blocks = new ArrayList<Block.Prose>();
    if (theorem.sound()) {
      // A failure is no disproof, and so does not get a disproof's colour.
      var style = theorem.status() == HypothesisStatus.HOLDS ? Phrase.Style.YES : Phrase.Style.OPEN;
      blocks.add(new Paragraph(Role.LEAD, title, new Phrase(style, standing), Phrase.plain(".")));
    } else {
      blocks.add(
          new Paragraph(
              Role.LEAD,
              title,
              new Phrase(Phrase.Style.NO, "cannot be relied on"),
              Phrase.plain(
                  (theorem.status() == HypothesisStatus.HOLDS ? ", although " : ", and ")
                      + standing
                      + ".")));
      blocks.add(new Paragraph(Role.DETAIL, "The flaw: " + flaw(entry)));
    }
    if (!entry.remarks.isEmpty()) {
      blocks.add(new Paragraph(Role.DETAIL, String.join(" ", entry.remarks)));
    }
    return blocks;
  }

  /** A flaw that is inherited from a theorem just shown is not told again. */
  private String flaw(Entry entry) {
    String flaw = entry.theorem.flaw().orElseThrow();
    return entries.subList(0, entries.indexOf(entry)).stream()
        .flatMap(earlier -> earlier.theorem.flaw().stream())
        .filter(told -> flaw.endsWith(". " + told))
        .findFirst()
        .map(told -> flaw.substring(0, flaw.length() - told.length()) + "See above.")
        .orElse(English.stopped(flaw));
  }

  private static List<Block.Prose> repeated(Entry entry) {
    return entry.repeated.isEmpty()
        ? List.of()
        : List.of(
            new Paragraph(
                Role.DETAIL, "Holding as above: " + English.listed(entry.repeated) + "."));
  }

  private static List<Phrase> figures(List<Quantity> figures) {
    var phrases = new ArrayList<Phrase>();
    for (Quantity figure : figures) {
      int equals = figure.formula().indexOf(" = ");
      phrases.add(Phrase.plain(phrases.isEmpty() ? "Figures: " : ", "));
      phrases.add(
          equals < 0
              ? Phrase.plain(figure.name())
              : Phrase.notation(figure.formula().substring(0, equals)));
      phrases.add(Phrase.plain(" " + OutwardDecimals.figure(figure.value())));
    }
    return phrases;
  }

  private static List<Block.Prose> conclusion(TheoremCheck theorem) {
    if (theorem.status() != HypothesisStatus.HOLDS) {
      return List.of(
          new Paragraph(
              Role.DETAIL,
              "It says nothing of this model, either way"
                  + English.stopped(theorem.reason().map(why -> ": " + why).orElse(""))));
    }
    return theorem.conclusion().isEmpty()
        ? List.of()
        : List.of(
            new Paragraph(
                Role.DETAIL,
                Phrase.strong(theorem.sound() ? "Conclusion: " : "Its claim, which may be false: "),
                Phrase.plain(
                    theorem.sound() ? theorem.conclusion() : "“" + theorem.conclusion() + "”")));
  }

  private static Phrase word(HypothesisStatus status) {
    return new Phrase(
        status == HypothesisStatus.HOLDS
            ? Phrase.Style.YES
            : status == HypothesisStatus.FAILS ? Phrase.Style.NO : Phrase.Style.OPEN,
        status.word());
  }

  /** One line for each reason. */
  private List<Block.Prose> notApplicable(Function<TheoremCheck, String> cite) {
    var byReason = new LinkedHashMap<String, Map<String, List<TheoremCheck>>>();
    for (TheoremCheck theorem : all) {
      if (theorem.status() == HypothesisStatus.NOT_APPLICABLE) {
        byReason
            .computeIfAbsent(
                theorem.reason().orElse("no reason is given"), _ -> new LinkedHashMap<>())
            .computeIfAbsent(theorem.citation(), _ -> new ArrayList<>())
            .add(theorem);
      }
    }
    var blocks = new ArrayList<Block.Prose>();
    byReason.forEach(
        (reason, papers) ->
            blocks.add(
                new Paragraph(
                    Role.DETAIL,
                    papers.values().stream()
                            .map(paper -> titles(paper) + cite.apply(paper.getFirst()))
                            .collect(Collectors.joining("; "))
                        + ": "
                        + English.stopped(reason))));
    if (!blocks.isEmpty()) {
      blocks.addFirst(new Paragraph(Role.LEAD, Phrase.strong("Not applicable")));
    }
    return blocks;
  }

  /** "A (2011), Theorem 2 and Corollary 3", or just "A (2011)" for all of a paper's results. */
  private String titles(List<TheoremCheck> some) {
    List<String> titles = some.stream().map(TheoremCheck::title).toList();
    String authors = titles.getFirst().replaceFirst(", [^,]*$", "");
    String shared = authors + ", ";
    if (titles.size() == 1 || !titles.stream().allMatch(title -> title.startsWith(shared))) {
      return English.listed(titles);
    }
    return all.stream().filter(other -> other.title().startsWith(shared)).count() == titles.size()
        ? authors
        : shared
            + English.listed(
                titles.stream().map(title -> title.substring(shared.length())).toList());
  }
}
