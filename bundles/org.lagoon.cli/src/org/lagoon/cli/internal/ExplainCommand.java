package org.lagoon.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.diagnostic.Code;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code lagoon explain}. */
@Command(name = "explain", description = "Tell more about a diagnostic, or list them all.")
final class ExplainCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CODE", arity = "0..1", description = "A code, such as E204.")
  private @Nullable String id;

  private final Console console;

  ExplainCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    String text =
        id == null
            ? Arrays.stream(Code.values())
                .map(code -> code.explanation().lines().findFirst().orElseThrow())
                .collect(Collectors.joining("\n"))
            : Code.withId(id)
                .orElseThrow(
                    () ->
                        CommandFailure.usage(
                            "there is no diagnostic '"
                                + id
                                + "'\n  lagoon explain lists them all."))
                .explanation();
    console.write(null, out -> out.write((text + "\n").getBytes(UTF_8)));
    return LagoonCommand.DONE;
  }
}
