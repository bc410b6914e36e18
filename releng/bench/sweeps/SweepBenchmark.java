import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.system.Instance;
import org.lagoon.core.internal.system.SweepAxis;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.simulator.internal.Run;
import org.lagoon.simulator.internal.Simulator;
import org.lagoon.simulator.internal.sweep.Measure;
import org.lagoon.simulator.internal.sweep.SweepEngine;
import org.lagoon.simulator.internal.sweep.SweepPlan;

/** Times sweeps in turn with their baselines, and checks that both computed the same. */
final class SweepBenchmark {
  private static final int ROUNDS = 7;
  private static final int POINTS = 8192;
  private static final int STEPS = 10_000;

  /** Nanoseconds for each point and step, and the mean of the first variable at the end. */
  private record Timing(double ns, double mean) {}

  private final Path built;
  private final ModelReader reader = new ModelReader();
  private final Simulator simulator = new Simulator();
  private final SweepEngine sweepEngine = new SweepEngine(simulator);

  private SweepBenchmark(Path built) {
    this.built = built;
  }

  /** The argument is the folder of the compiled baselines. */
  public static void main(String[] args) throws Exception {
    var bench = new SweepBenchmark(Path.of(args[0]));
    bench.liu();
    bench.others();
  }

  private void liu() throws Exception {
    Instance liu = model(Files.readString(Path.of("examples/liu-liu-2011.lag")));
    // The baseline leaves out the upper end.
    var growth = varied("growth", "0.3", Double.toString(1.9 - 1.6 / POINTS), POINTS);
    Callable<Timing> one = () -> sweep(liu, growth, STEPS, 1);
    compare("Liu and Liu, one thread", one, "C", () -> c("sweep", POINTS, STEPS), 1);
    compare("Two threads", () -> sweep(liu, growth, STEPS, 2), "one", one, 1 / 1.7);
    var many = varied("growth", "0.3", "1.9", 10 * POINTS);
    compare("Ten times the points", () -> sweep(liu, many, STEPS, 1), "before", one, 1.1);
    compare("Ten times the steps", () -> sweep(liu, growth, 10 * STEPS, 1), "before", one, 1.1);
    Instance single =
        reader
            .read(liu.system().source())
            .instantiate(Map.of("growth", Real.exact("0.3")))
            .instance()
            .orElseThrow();
    Callable<Timing> run = () -> run(single, 5_000_000);
    Callable<Timing> lone = () -> c("sweep", 1, 5_000_000);
    compare("One trajectory", run, "C", lone, 1);
    compare(
        "A sweep of one point",
        () -> sweep(liu, varied("growth", "0.3", "0.3", 1), 5_000_000, 1),
        "C",
        lone,
        1);
    compare("One trajectory", run, "XPPAUT", this::xppaut, Double.NaN);
  }

  private void others() throws Exception {
    Instance wu = model(Files.readString(Path.of("examples/wu-li-2013.lag")));
    Callable<Timing> living = () -> sweep(wu, varied("d", "3", "5", POINTS), STEPS, 1);
    compare("Wu and Li", living, "C", () -> c("wu-li", POINTS, STEPS), Double.NaN);
    compare(
        "Wu and Li, predator far below 1e-308",
        () -> sweep(wu, varied("d", "5.5", "6", POINTS), STEPS, 1),
        "alive",
        living,
        Double.NaN);
    var text = new StringBuilder("param r = 0.5\n");
    var start = new ArrayList<String>();
    for (int s = 0; s < 10; s++) {
      text.append("x" + s + "(n+1) = x" + s + "(n)*exp(r + 0.05*sin(n) - x" + s + "(n)");
      for (int j = 0; j < 10; j++) {
        text.append(" - " + (20 + 2 * j) + "e-3*x" + j + "(n - " + (3 * s + 7 * j) % 21 + ")");
      }
      text.append(")\n");
      start.add("x" + s + " = 0.1" + s);
    }
    Instance ten = model(text + "init " + String.join(", ", start));
    compare(
        "Ten species, lags up to 20",
        () -> sweep(ten, varied("r", "0.3", "0.9", 2048), 5000, 1),
        "C",
        () -> c("ten", 2048, 5000),
        Double.NaN);
  }

  /** The least of several turns each, since noise only ever adds time. */
  private static void compare(
      String label, Callable<Timing> ours, String name, Callable<Timing> theirs, double target)
      throws Exception {
    double mine = Double.POSITIVE_INFINITY;
    double other = Double.POSITIVE_INFINITY;
    for (long warm = System.nanoTime() + 3_000_000_000L; System.nanoTime() < warm; ) {
      ours.call();
    }
    for (int round = 0; round < ROUNDS; round++) {
      Timing a = ours.call();
      Timing b = theirs.call();
      // Twelve printed decimals and another exp leave room for no more than this.
      if (name.equals("C") && !(Math.abs(a.mean / b.mean - 1) < 1e-9)) {
        throw new IllegalStateException(label + ": the means differ, " + a.mean + " and " + b.mean);
      }
      mine = Math.min(mine, a.ns);
      other = Math.min(other, b.ns);
    }
    String verdict =
        Double.isNaN(target)
            ? ""
            : String.format(
                Locale.ROOT,
                " (target %.2f: %s)",
                target,
                mine <= target * other ? "met" : "MISSED");
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f ns a step; %s %.2f ns; ratio %.2f%s%n",
        label,
        mine,
        name,
        other,
        mine / other,
        verdict);
  }

  private Instance model(String text) {
    return reader
        .read(new SourceText("bench.lag", text))
        .instantiate(Map.of())
        .instance()
        .orElseThrow();
  }

  private static SweepAxis varied(String name, String from, String to, int count) {
    return new SweepAxis(name, Real.exact(from), Real.exact(to), count);
  }

  private Timing sweep(Instance model, SweepAxis varied, int steps, int threads)
      throws IOException {
    var plan =
        new SweepPlan(model.system(), Map.of(), 0, List.of(varied), steps, 1, Measure.FINAL, false);
    var sum = new double[1];
    long start = System.nanoTime();
    sweepEngine.sweep(
        plan,
        threads,
        () -> false,
        _ -> {},
        chunk -> {
          for (int point = 0; point < chunk.count(); point++) {
            sum[0] += chunk.plain(point, 0);
          }
        });
    return new Timing(
        (double) (System.nanoTime() - start) / varied.count() / steps, sum[0] / varied.count());
  }

  private Timing run(Instance model, int steps) {
    long start = System.nanoTime();
    Run run = simulator.start(model, model.starts().getFirst());
    while (run.time() < steps) {
      run.advance();
    }
    return new Timing((double) (System.nanoTime() - start) / steps, run.value(0).toDouble());
  }

  private Timing c(String program, int points, int steps) throws IOException {
    Process process =
        new ProcessBuilder(built.resolve(program).toString(), "" + points, "" + steps).start();
    String[] words = process.inputReader().readLine().split(" +", -1);
    return new Timing(Double.parseDouble(words[0]), Double.parseDouble(words[words.length - 1]));
  }

  /** The difference of a long run and a short one leaves out its start. */
  private Timing xppaut() throws IOException, InterruptedException {
    var seconds = new ArrayList<Long>();
    for (int steps : List.of(100_000, 2_100_000)) {
      String model =
          Files.readString(Path.of("releng/bench/sweeps/single.ode"))
              .replaceAll("(total|nout|njmp)=\\w+", "$1=" + steps);
      Files.writeString(built.resolve("single.ode"), model);
      long start = System.nanoTime();
      int status =
          new ProcessBuilder("xppaut", "single.ode", "-silent")
              .directory(built.toFile())
              .redirectErrorStream(true)
              .redirectOutput(built.resolve("xppaut.log").toFile())
              .start()
              .waitFor();
      if (status != 0) {
        throw new IllegalStateException("xppaut ended with status " + status);
      }
      seconds.add(System.nanoTime() - start);
    }
    return new Timing((seconds.get(1) - seconds.get(0)) / 2e6, Double.NaN);
  }
}
