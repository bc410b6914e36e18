package org.lagoon.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.Problem;
import org.lagoon.core.internal.diagnostic.Diagnostic;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.file.AtomicFile;
import org.lagoon.core.internal.number.Numerals;
import org.lagoon.core.internal.plugin.PluginFolder;

/** Standard output for results, and standard error for all else, progress included. */
public final class Console {
  private static final long QUIET_MILLIS = 2000;
  private static final long REFRESH_MILLIS = 250;

  private final OutputStream results;
  private final PrintStream messages;
  private final @Nullable Timer progress;
  private volatile Supplier<String> activity = () -> "";
  private boolean showing;
  private final Map<String, String> environment;

  /** Progress is shown only on a terminal. */
  public Console(OutputStream results, OutputStream messages, boolean terminal) {
    this(results, messages, terminal, System.getenv());
  }

  public Console(
      OutputStream results,
      OutputStream messages,
      boolean terminal,
      Map<String, String> environment) {
    this.environment = environment;
    this.results = results;
    this.messages = new PrintStream(messages, true, UTF_8);
    this.progress = terminal ? new Timer("progress", true) : null;
    if (progress != null) {
      progress.schedule(
          new TimerTask() {
            @Override
            public void run() {
              show(activity.get());
            }
          },
          QUIET_MILLIS,
          REFRESH_MILLIS);
    }
  }

  boolean isTerminal() {
    return progress != null;
  }

  Map<String, String> environment() {
    return environment;
  }

  /** Says something that does not stop the command. */
  void warn(String text) {
    tell("lagoon: warning: " + text + "\n");
  }

  PluginFolder pluginFolder() {
    return PluginFolder.of(environment);
  }

  OutputStream out() {
    return new FilterOutputStream(results) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        synchronized (Console.this) {
          show("");
          results.write(bytes, offset, length);
        }
      }
    };
  }

  /** Writes a result to a file if one is named, and otherwise to standard output. */
  void write(@Nullable Path file, AtomicFile.Content content) throws IOException {
    if (file == null || file.toString().equals("/dev/stdout")) {
      var out = new BufferedOutputStream(out(), 1 << 16);
      content.writeTo(out);
      out.flush();
    } else {
      AtomicFile.write(file, content);
    }
  }

  /** As {@link #write}, for a result that takes long enough to be killed on the way. */
  void writeAtLength(@Nullable Path file, AtomicFile.Content content) throws IOException {
    if (file == null || file.toString().equals("/dev/stdout")) {
      write(file, content);
    } else {
      AtomicFile.writeAtLength(file, content);
    }
  }

  synchronized void tell(String text) {
    show("");
    messages.print(text);
  }

  void tell(List<Problem> problems) {
    problems.forEach(problem -> tell(problem.text()));
  }

  void tell(SourceText source, List<Diagnostic> diagnostics) {
    diagnostics.forEach(diagnostic -> tell(diagnostic.render(source)));
  }

  /** A monitor whose progress is shown in these words, from the work done and the total. */
  Monitor monitor(BiFunction<Long, Long, String> words) {
    return new Monitor() {
      // They are only shown, so a stale read from the timer's thread does no harm.
      private long done;
      private long total;

      {
        during(() -> words.apply(done, total));
      }

      @Override
      public boolean isCancelled() {
        return false;
      }

      @Override
      public void progress(long nowDone, long nowTotal) {
        done = nowDone;
        total = nowTotal;
      }
    };
  }

  Monitor stepMonitor() {
    return monitor(
        (step, last) ->
            last == 0
                ? "Compiling"
                : "Step "
                    + Numerals.grouped(step)
                    + " of "
                    + Numerals.grouped(last)
                    + " ("
                    + 100 * step / last
                    + "%)");
  }

  /** Says what is going on, in case it takes long. The supplier is asked from another thread. */
  void during(Supplier<String> description) {
    activity = description;
  }

  synchronized void finish() {
    activity = () -> "";
    if (progress != null) {
      progress.cancel();
    }
    show("");
  }

  private synchronized void show(String line) {
    if (showing || !line.isEmpty()) {
      messages.print("\r\033[K" + line);
      messages.flush();
    }
    showing = !line.isEmpty();
  }
}
