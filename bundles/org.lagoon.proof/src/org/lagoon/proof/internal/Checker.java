package org.lagoon.proof.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.plugin.Problem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.proof.internal.algebra.Budget;
import org.lagoon.proof.internal.algebra.OutOfReach;
import org.lagoon.proof.internal.model.NormalSystem;
import org.lagoon.proof.internal.prover.Prover;
import org.lagoon.proof.internal.theorem.Application;
import org.lagoon.proof.internal.theorem.InstalledTheorem;
import org.lagoon.proof.internal.theorem.NormalModel;
import org.lagoon.proof.internal.verdict.Ledger;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.Status;

/** Finds out what is proved about a model's long run. One checker serves any number of threads. */
public final class Checker {
  private static final String TOO_DEEP = "the equations are nested too deep to work through";

  private static final long BRIEF_WORK = 4_000_000;

  private enum Depth {
    THEOREMS,
    VERDICTS,
    FIGURES
  }

  private final List<InstalledTheorem> theorems;
  private final List<Problem> problems;

  public Checker(InstalledTheorems installed) {
    this.theorems = installed.all();
    this.problems = installed.problems();
  }

  /**
   * Returns within a second of the budget, or soon after cancelling, with what is proved by then.
   */
  public LongRun check(Instance instance, Duration budget, BooleanSupplier cancelled) {
    return check(instance, new Budget(budget, cancelled), Depth.FIGURES);
  }

  /** As {@link #check(Instance, Duration, BooleanSupplier)}, without the general prover. */
  public LongRun checkTheorems(Instance instance, Duration budget, BooleanSupplier cancelled) {
    return check(instance, new Budget(budget, cancelled), Depth.THEOREMS);
  }

  /**
   * For a map of verdicts: with little work, and the same result on any machine. Bounds are rough.
   */
  public LongRun checkBriefly(Instance instance, BooleanSupplier cancelled) {
    return check(instance, new Budget(BRIEF_WORK, cancelled), Depth.VERDICTS);
  }

  /** As {@link #checkBriefly}, without the general prover. */
  public LongRun checkTheoremsBriefly(Instance instance, BooleanSupplier cancelled) {
    return check(instance, new Budget(BRIEF_WORK, cancelled), Depth.THEOREMS);
  }

  private LongRun check(Instance instance, Budget budget, Depth depth) {
    var ledger = new Ledger(instance.system().name(), instance.system().variables());
    problems.forEach(problem -> ledger.problem(sentence(problem.message())));
    var applications = new ArrayList<Application>();
    Optional<String> stop;
    try {
      var system = new NormalSystem(instance, budget);
      stop = system.doubt();
      var model = new NormalModel(system);
      for (InstalledTheorem theorem : theorems) {
        applications.add(apply(theorem, model, stop, ledger));
      }
      if (stop.isEmpty() && depth != Depth.THEOREMS) {
        Prover.prove(system, ledger, depth == Depth.FIGURES);
      }
    } catch (Budget.Spent _) {
      stop = Optional.of(Budget.SPENT);
    } catch (OutOfReach limit) {
      stop = Optional.of(limit.reason());
    } catch (StackOverflowError _) {
      stop = Optional.of(TOO_DEEP);
    } catch (PluginFailure failure) {
      ledger.problem(sentence(failure.problem().message()));
      stop = Optional.of("a plug-in failed");
    }
    stop.ifPresent(
        reason -> {
          ledger
              .questions()
              .forEach(question -> question.leave(reason, List.of(), Optional.empty()));
          Status status = reason.equals(Budget.SPENT) ? Status.UNDECIDED : Status.NOT_APPLICABLE;
          theorems.stream()
              .skip(applications.size())
              .toList()
              .forEach(theorem -> applications.add(Application.stopped(theorem, status, reason)));
        });
    applications.forEach(application -> application.enter(ledger));
    return ledger.close(applications.stream().map(Application::check).toList());
  }

  private static String sentence(String phrase) {
    return phrase.substring(0, 1).toUpperCase(Locale.ROOT) + phrase.substring(1) + ".";
  }

  private static Application apply(
      InstalledTheorem theorem, NormalModel model, Optional<String> doubt, Ledger ledger) {
    try {
      return Application.of(theorem, model, doubt);
    } catch (Budget.Spent | PluginFailure elsewhere) {
      throw elsewhere;
    } catch (Exception | Error fault) {
      String reason =
          PluginFailure.thrown(theorem.plugin(), "the theorem " + theorem.id(), fault)
              .problem()
              .message();
      ledger.problem(sentence(reason));
      return Application.stopped(theorem, Status.UNDECIDED, reason);
    }
  }
}
