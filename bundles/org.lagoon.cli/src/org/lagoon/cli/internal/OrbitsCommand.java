package org.lagoon.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.ModelException;
import org.lagoon.core.internal.system.DifferenceSystem;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.exchange.internal.account.OrbitList;
import org.lagoon.simulator.internal.dynamics.Forcing;
import org.lagoon.simulator.internal.dynamics.Orbit;
import org.lagoon.simulator.internal.dynamics.OrbitSearch;
import org.lagoon.simulator.internal.dynamics.TangentCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lagoon orbits}. */
@Command(
    name = "orbits",
    description = "Search for equilibria or cycles, unstable ones too, with their multipliers.")
final class OrbitsCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The model.")
  private Path file = Path.of("");

  @Option(
      names = "--period",
      paramLabel = "P",
      required = true,
      description = "The least period: 1 for equilibria. Shorter cycles are left out.")
  private long period;

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  @Mixin private final ModelOptions model;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the result to a file.")
  private @Nullable Path out;

  private final Console console;

  OrbitsCommand(Console console) {
    this.console = console;
    this.model = new ModelOptions(console);
  }

  @Override
  public Integer call() throws IOException {
    if (period < 1) {
      throw Failure.usage("--period must be at least 1");
    }
    ModelOptions.checkOutput(out, file);
    Instance instance = model.loadSayingHow(file);
    DifferenceSystem system = instance.system();
    OptionalLong forcing = Forcing.period(system, instance.parameters());
    if (forcing.isPresent()) {
      var list = new OrbitList(system, period, search(instance, forcing.getAsLong()));
      print(json ? list.json() : list.text());
      return Lagoon.DONE;
    }
    String reason =
        system.name()
            + " changes with time, and no period of that change is known.\n"
            + "Under such forcing, as with sin("
            + system.time()
            + "), a model has no cycles, so none are searched for.\n";
    if (json) {
      console.tell("lagoon: " + reason);
    }
    print(json ? new OrbitList(system, period, List.of()).json() : reason);
    return Lagoon.DONE;
  }

  private void print(String text) throws IOException {
    console.write(out, stream -> stream.write(text.getBytes(UTF_8)));
  }

  private List<Orbit> search(Instance instance, long forcing) {
    if (period % forcing != 0) {
      throw Failure.usage(
          "the model is forced with period "
              + forcing
              + ", so --period must be a multiple of "
              + forcing);
    }
    OrbitSearch.obstacle(instance, period)
        .ifPresent(
            reason -> {
              throw Failure.usage(reason);
            });
    var count = new AtomicInteger();
    console.during(() -> "Searching: " + count.get() + " found");
    try {
      var code = new TangentCode(instance.system());
      var found = OrbitSearch.of(code, instance, (int) period, OrbitSearch.THOROUGH, count::set);
      if (found.cutShort()) {
        console.tell(
            "lagoon: warning: the search reached its limit, so it may well have missed some\n");
      }
      if (found.boundaryLeftOut()) {
        console.tell(
            "lagoon: warning: unstable orbits in which some variables are 0 are left out: each of"
                + " the 2^"
                + instance.reaches().size()
                + " sets of absent species may have its own\n");
      }
      return found.orbits();
    } catch (ModelException mistake) {
      console.tell(mistake.diagnostic().render(instance.system().source()));
      throw Failure.reported();
    }
  }
}
