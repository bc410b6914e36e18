package org.lagoon.dsl.internal.validation;

import java.util.List;
import org.eclipse.xtext.EcoreUtil2;
import org.lagoon.core.internal.diagnostic.Code;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.DiagnosticCollector;
import org.lagoon.core.internal.diagnostic.Fix;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.diagnostic.Span;
import org.lagoon.dsl.internal.lag.Equation;
import org.lagoon.dsl.internal.lag.Model;
import org.lagoon.dsl.internal.lag.Numeral;
import org.lagoon.dsl.internal.lag.Step;
import org.lagoon.dsl.internal.lag.Summation;
import org.lagoon.dsl.internal.scoping.Declarations;
import org.lagoon.dsl.internal.syntax.SourceSpans;

/** A model is in discrete time or in continuous time, and has what that kind needs. */
final class TimeChecks {
  private final Model model;
  private final SourceText source;
  private final DiagnosticCollector findings;
  private final List<Equation> equations;
  private final List<Step> steps;

  TimeChecks(Model model, SourceText source, DiagnosticCollector findings) {
    this.model = model;
    this.source = source;
    this.findings = findings;
    this.equations = Declarations.statements(model, Equation.class);
    this.steps = Declarations.statements(model, Step.class);
  }

  void run() {
    boolean continuous = !equations.isEmpty() && equations.getFirst().isContinuous();
    List<Equation> others = equations.stream().filter(e -> e.isContinuous() != continuous).toList();
    others.forEach(this::ofTheOtherKind);
    if (!others.isEmpty()) {
      return;
    }
    if (continuous) {
      thereIsOneStep();
    } else if (!equations.isEmpty()) {
      steps.forEach(this::needless);
    }
    for (Summation integral : Declarations.integrals(model)) {
      if (EcoreUtil2.getContainerOfType(integral, Step.class) != null) {
        findings.add(
            new Diagnostic(
                Code.STEP,
                SourceSpans.of(integral),
                "the step cannot be made from an integral, which is made from the step"));
      } else if (continuous) {
        startsAtZero(integral);
      } else {
        inDiscreteTime(integral);
      }
    }
  }

  private void ofTheOtherKind(Equation equation) {
    findings.add(
        new Diagnostic(
                Code.MIXED_KINDS,
                SourceSpans.name(equation),
                equation.isContinuous()
                    ? "this is a differential equation, but the first is a difference equation"
                    : "this is a difference equation, but the first is a differential equation")
            .withHint("Write all equations as x(n+1) = ..., or all as x'(t) = ..."));
  }

  private void thereIsOneStep() {
    if (steps.isEmpty()) {
      Equation first = equations.getFirst();
      findings.add(
          new Diagnostic(Code.STEP, SourceSpans.name(first), "a differential equation needs a step")
              .withHint("Say how far apart the times of the difference system are, as in step 0.1.")
              .withFix(
                  new Fix(
                      "Add step 0.1",
                      Replacement.insert(
                          SourceSpans.of(first).start(), "step 0.1" + source.lineEnd()))));
    }
    for (Step step : steps) {
      if (!step.equals(steps.getFirst())) {
        findings.add(
            new Diagnostic(
                    Code.DUPLICATE,
                    SourceSpans.of(step),
                    "the model already has a step, on line "
                        + source.line(SourceSpans.of(steps.getFirst()).start()))
                .withHint("Remove one of the two."));
      }
    }
  }

  private void needless(Step step) {
    findings.add(
        new Diagnostic(
                Code.MIXED_KINDS,
                SourceSpans.of(step),
                "a step belongs to differential equations, and these are difference equations")
            .withHint("Remove the step, or write the equations as x'(t) = ...")
            .withFix(new Fix("Remove the step", new Replacement(SourceSpans.of(step), ""))));
  }

  private void startsAtZero(Summation integral) {
    if (!(integral.getFrom() instanceof Numeral start
        && start.getDigits().matches("[0.]+([eE].*)?"))) {
      Span span = SourceSpans.of(integral.getFrom());
      findings.add(
          new Diagnostic(
                  Code.INTEGRAL, span, "an integral starts at 0, not at " + source.quote(span))
              .withHint(
                  "Let its variable count the time into the past, as in"
                      + " integral(s = 0..tau, k(s)*x(t - s))."));
    }
  }

  private void inDiscreteTime(Summation integral) {
    int start = SourceSpans.of(integral).start();
    var word = new Span(start, start + "integral".length());
    findings.add(
        new Diagnostic(Code.MIXED_KINDS, word, "an integral belongs to a model in continuous time")
            .withHint("A difference equation has a sum in its place.")
            .withFix(Fix.replace(word, "sum")));
  }
}
