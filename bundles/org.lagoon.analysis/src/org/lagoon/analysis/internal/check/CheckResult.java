package org.lagoon.analysis.internal.check;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.lagoon.analysis.CheckRequest;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.Verdicts;
import org.lagoon.analysis.internal.model.InvalidRequestException;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.core.Interval;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.proof.internal.verdict.Claim;
import org.lagoon.proof.internal.verdict.LongRun;
import org.lagoon.proof.internal.verdict.Verdict;

/** The verdicts on an instance, with all the detail that reports give. */
public record CheckResult(Instance instance, LongRun longRun) implements Verdicts {
  private static final Duration LONGEST = Duration.ofSeconds(1_000_000);

  /** The progress is the time taken, in milliseconds of the budget. */
  public static CheckResult of(LoadedModel model, CheckRequest request, Monitor monitor) {
    if (request.budget().isNegative() || request.budget().compareTo(LONGEST) > 0) {
      throw new InvalidRequestException("--budget must be from 0 to 1e6 seconds");
    }
    Instance instance = model.instance().withSettings(model.formulas());
    long started = System.nanoTime();
    BooleanSupplier cancelled =
        () -> {
          monitor.progress((System.nanoTime() - started) / 1_000_000, request.budget().toMillis());
          return monitor.isCancelled();
        };
    return new CheckResult(
        instance, model.engines().checker().check(instance, request.budget(), cancelled));
  }

  @Override
  public Claim permanence() {
    return claim(longRun.permanence());
  }

  @Override
  public Claim attractivity() {
    return claim(longRun.attractivity());
  }

  @Override
  public Claim recurrence() {
    return claim(longRun.recurrence());
  }

  @Override
  public Claim extinction(String variable) {
    return claim(longRun.extinction().get(position(variable)));
  }

  @Override
  public Optional<Interval> bounds(String variable) {
    return longRun.bounds().get(position(variable));
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(longRun.problems().stream(), longRun.caveats().stream()).toList();
  }

  private int position(String variable) {
    return InvalidRequestException.position("variable", variable, longRun.variables());
  }

  private static Claim claim(org.lagoon.proof.internal.verdict.Claim claim) {
    return new Claim(
        Verdict.valueOf(claim.verdict().name()), claim.by(), claim.reason(), claim.steps());
  }
}
