package org.lagoon.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lagoon.core.internal.file.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code lagoon validate}. */
@Command(name = "validate", description = "Show the mistakes and warnings in models.")
final class ValidateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The models.")
  private List<Path> files = new ArrayList<>();

  @Mixin private final ModelOptions model;

  private final Console console;

  ValidateCommand(Console console) {
    this.console = console;
    this.model = new ModelOptions(console);
  }

  @Override
  public Integer call() {
    int status = LagoonCommand.DONE;
    for (Path file : files) {
      try {
        model.loadStrictly(file);
        console.tell(file + ": ok\n");
      } catch (FileProblem problem) {
        console.tell("lagoon: " + problem.getMessage() + "\n");
        status = LagoonCommand.BAD_MODEL_OR_FILE;
      } catch (CommandFailure failure) {
        if (failure.status() == LagoonCommand.BAD_COMMAND_LINE) {
          throw failure;
        }
        status = failure.status();
      }
    }
    return status;
  }
}
