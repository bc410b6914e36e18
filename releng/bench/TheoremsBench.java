import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.plugin.Plugins;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.proof.internal.InstalledTheorems;
import org.lagoon.proof.internal.LongRunChecker;

/** Prints the milliseconds that loading and checking all theorems take, once a model is read. */
public final class TheoremsBench {
  private TheoremsBench() {}

  public static void main(String[] args) throws IOException {
    Plugins plugins = Plugins.builtIn();
    var source = new SourceText(args[0], Files.readString(Path.of(args[0])));
    var instance =
        new ModelReader(() -> plugins).read(source).instantiate(Map.of()).instance().orElseThrow();
    long began = System.nanoTime();
    var found =
        new LongRunChecker(InstalledTheorems.of(plugins))
            .checkTheorems(instance, Duration.ofMinutes(1), () -> false);
    long took = System.nanoTime() - began;
    if (found.theorems().size() != 16 || !found.problems().isEmpty()) {
      throw new IllegalStateException("Not all 16 results were checked: " + found.problems());
    }
    System.out.println(Duration.ofNanos(took).toMillis());
  }
}
