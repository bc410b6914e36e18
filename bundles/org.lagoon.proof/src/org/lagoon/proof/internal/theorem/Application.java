package org.lagoon.proof.internal.theorem;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lagoon.core.Interval;
import org.lagoon.proof.internal.verdict.Ledger;
import org.lagoon.proof.internal.verdict.Recurrent;
import org.lagoon.proof.internal.verdict.Status;
import org.lagoon.proof.internal.verdict.TheoremCheck;

/**
 * One theorem held against one model.
 *
 * @param established what follows: nothing unless the theorem is sound and its hypotheses hold
 */
public record Application(TheoremCheck check, List<Conclusion> established) {
  /**
   * Lets the theorem fill in its checklist.
   *
   * @param doubt why the model may leave the positive numbers. Algebra can cancel a division by 0,
   *     so no theorem holds while there is one.
   */
  public static Application of(
      InstalledTheorem theorem, NormalModel model, Optional<String> doubt) {
    Worksheet sheet = Worksheet.filled(model, list -> theorem.theorem().check(model, list));
    Status status = sheet.status();
    if (status == Status.NOT_APPLICABLE) {
      return stopped(theorem, status, sheet.reason().orElseThrow());
    }
    if (doubt.isPresent()) {
      return stopped(theorem, Status.NOT_APPLICABLE, doubt.get());
    }
    if (status == Status.HOLDS && sheet.emptyBounds) {
      throw new IllegalArgumentException("an upper limit is negative, or below its lower limit");
    }
    if (status == Status.HOLDS) {
      model
          .system()
          .inexactLag()
          .or(() -> droppedTerm(model, sheet))
          .ifPresent(reason -> sheet.stop(Status.UNDECIDED, reason));
      status = sheet.status();
    }
    var check =
        new TheoremCheck(
            theorem.id(),
            theorem.title(),
            theorem.citation(),
            status,
            status == Status.HOLDS ? unchecked(model, sheet) : sheet.reason(),
            theorem.flaw(),
            List.copyOf(sheet.remarks),
            List.copyOf(sheet.coefficients),
            List.copyOf(sheet.figures),
            List.copyOf(sheet.hypotheses),
            sheet.conclusion);
    return new Application(
        check,
        status == Status.HOLDS && check.sound() ? List.copyOf(sheet.conclusions) : List.of());
  }

  private static Optional<String> droppedTerm(NormalModel model, Worksheet sheet) {
    return IntStream.range(0, model.variables().size())
        .boxed()
        .flatMap(
            variable ->
                sheet
                    .audit
                    .dropped(
                        model,
                        variable,
                        sheet.conclusions.stream().anyMatch(one -> one.isAbout(variable)))
                    .stream()
                    .map(
                        term ->
                            "the theorem does not account for the term "
                                + model.quote(variable, term)
                                + " in the growth rate of "
                                + model.variables().get(variable)))
        .findFirst();
  }

  /** What is taken on the theorem's word, since it did not subtract its system from the model. */
  private static Optional<String> unchecked(NormalModel model, Worksheet sheet) {
    List<String> names =
        IntStream.range(0, model.variables().size())
            .filter(variable -> !sheet.audit.isRebuilt(variable))
            .mapToObj(model.variables()::get)
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Lagoon could not check that the theorem covers the "
                + (names.size() == 1 ? "equation of " : "equations of ")
                + String.join(", ", names));
  }

  public void enter(Ledger ledger) {
    String by = check.id();
    String reason = "the hypotheses of " + check.title() + " hold";

    check.caveat().ifPresent(caveat -> ledger.qualify(by, caveat));
    for (Conclusion conclusion : established) {
      switch (conclusion) {
        case Conclusion.Permanent _ -> ledger.permanence().prove(by, reason, List.of());
        case Conclusion.EndsIn(int variable, Interval bounds) -> ledger.bound(variable, bounds, by);
        case Conclusion.Attractive _ -> ledger.attractivity().prove(by, reason, List.of());
        case Conclusion.Extinct(int variable) ->
            ledger.extinction(variable).prove(by, reason, List.of());
        case Conclusion.Attracted(Recurrent solution) -> ledger.attracted(solution, by, reason);
      }
    }
  }

  public static Application stopped(InstalledTheorem theorem, Status status, String reason) {
    return new Application(
        new TheoremCheck(
            theorem.id(),
            theorem.title(),
            theorem.citation(),
            status,
            Optional.of(reason),
            theorem.flaw(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            ""),
        List.of());
  }
}
