package org.lagoon.core.internal.plugin;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lagoon.core.internal.diagnostic.SpellingSuggester;
import org.lagoon.core.internal.file.AtomicFile;
import org.lagoon.core.internal.file.FileProblem;

/**
 * Changes a plug-in folder. A jar is checked first and then written whole, so a failed install
 * changes nothing, and a command that runs meanwhile sees the old plug-ins or the new.
 *
 * @param audit all that is wrong with some plug-ins, as the owners of the extension points see it
 */
public record PluginInstaller(
    PluginFolder folder, List<Plugin> builtIn, Function<Plugins, List<PluginProblem>> audit) {
  private static final long RETRY_NANOS = 20_000_000;

  /** Why a change was not made. */
  public static final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    Refusal(String reasons) {
      super(reasons, null, false, false);
    }

    /** A line for each. */
    public String reasons() {
      return String.valueOf(getMessage());
    }
  }

  /** What would be wrong with a plug-in, or because of it, if it were installed now. */
  public List<PluginProblem> objections(PluginArchive archive) {
    Plugins before = folder.load(builtIn, List.of());
    try {
      Plugins after = before.with(archive);
      List<PluginProblem> known = audit.apply(before);
      return audit.apply(after).stream()
          .filter(problem -> problem.plugin().equals(archive.name()) || !known.contains(problem))
          .toList();
    } catch (PluginFailure failure) {
      return List.of(failure.problem());
    }
  }

  /** Returns whether it took the place of a plug-in of the same name. */
  public boolean install(PluginArchive archive) throws Refusal, FileProblem {
    requireSound(archive);
    try (FileChannel _ = lock()) {
      // Another install may have taken a name while this one waited.
      requireSound(archive);
      Optional<Path> replaced = installed(archive.name());
      AtomicFile.writeOrDiscard(
          replaced.orElseGet(() -> freeFile(archive.name())), archive::writeTo);
      return replaced.isPresent();
    } catch (IOException e) {
      throw FileProblem.of("install into", folder.path(), e);
    }
  }

  /**
   * Removes a plug-in by its name, or by its jar's, since a broken jar has no other.
   *
   * @return what is wrong now and was not before
   */
  public List<PluginProblem> remove(String name) throws Refusal, FileProblem {
    jarOf(name);
    try (FileChannel _ = lock()) {
      List<PluginProblem> known = audit.apply(folder.load(builtIn, List.of()));
      Files.delete(jarOf(name));
      AtomicFile.syncFolder(folder.path());
      return audit.apply(folder.load(builtIn, List.of())).stream()
          .filter(problem -> !known.contains(problem))
          .toList();
    } catch (IOException e) {
      throw FileProblem.of("remove a plug-in from", folder.path(), e);
    }
  }

  private void requireSound(PluginArchive archive) throws Refusal {
    List<PluginProblem> objections = objections(archive);
    if (!objections.isEmpty()) {
      throw new Refusal(
          objections.stream().map(PluginProblem::message).collect(Collectors.joining("\n")));
    }
  }

  private Optional<Path> installed(String name) {
    return folder.load(builtIn, List.of()).all().stream()
        .filter(plugin -> plugin.name().equals(name))
        .flatMap(plugin -> plugin.file().stream())
        .findFirst();
  }

  private Path jarOf(String name) throws Refusal, FileProblem {
    List<Path> jars = folder.jars();
    Optional<Path> found =
        installed(name)
            .or(
                () ->
                    jars.stream()
                        .filter(
                            jar ->
                                List.of(name, name + ".jar").contains(jar.getFileName().toString())
                                    || jar.toString().equals(name))
                        .findFirst());
    if (found.isEmpty()) {
      throw new Refusal(notInstalled(name));
    }
    return found.get();
  }

  private String notInstalled(String name) {
    Plugins plugins = folder.load(builtIn, List.of());
    for (Plugin plugin : plugins.all()) {
      boolean offers =
          plugins.contributionsOf(plugin.name()).stream()
              .anyMatch(
                  part ->
                      part.attribute("name")
                          .or(() -> part.attribute("id"))
                          .filter(name::equals)
                          .isPresent());
      if (offers || plugin.name().equals(name)) {
        return plugin.isBuiltIn()
            ? name + " is built in, and cannot be removed"
            : name + " is part of the plug-in " + plugin.name() + ", which is the name to remove";
      }
    }
    List<String> names =
        plugins.all().stream().filter(plugin -> !plugin.isBuiltIn()).map(Plugin::name).toList();
    return "no plug-in called "
        + name
        + " is installed"
        + SpellingSuggester.nearest(name, names)
            .map(meant -> "; did you mean " + meant + "?")
            .orElse("");
  }

  /**
   * A damaged jar of this name is replaced, but not one that was copied in with another plug-in.
   */
  private Path freeFile(String name) {
    List<Path> inUse =
        folder.load(builtIn, List.of()).all().stream()
            .flatMap(plugin -> plugin.file().stream())
            .toList();
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> folder.path().resolve(name + (i == 1 ? "" : "-" + i) + ".jar"))
        .filter(
            file ->
                inUse.stream().noneMatch(used -> used.toString().equalsIgnoreCase(file.toString())))
        .findFirst()
        .orElseThrow();
  }

  /** Waits for other changes to end. Closing the channel lets the next one begin. */
  private FileChannel lock() throws IOException {
    if (Files.exists(folder.path()) && !Files.isDirectory(folder.path())) {
      throw new FileProblem("keep plug-ins in", folder.path(), "it is not a folder");
    }
    Path file = Files.createDirectories(folder.path()).resolve(".lock");
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    while (true) {
      try {
        channel.lock();
        return channel;
      } catch (OverlappingFileLockException _) {
        // Another thread of this process has it, and the JDK does not wait for those.
        LockSupport.parkNanos(RETRY_NANOS);
      } catch (IOException e) {
        channel.close();
        throw e;
      }
    }
  }
}
