package org.lagoon.core.internal.plugin;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The plug-ins at one moment, and what they contribute. One that cannot be read is left out, with a
 * problem. Whoever owns an extension point checks the contributions to it.
 */
public final class Plugins {
  private final List<Plugin> candidates;
  private final List<PluginProblem> unread;
  private final List<Contribution> contributions = new ArrayList<>();
  private final List<PluginProblem> problems;

  private Plugins(List<Plugin> candidates, List<PluginProblem> unread) {
    this.candidates = List.copyOf(candidates);
    this.unread = List.copyOf(unread);
    this.problems = new ArrayList<>(unread);
    try (var registry = new PluginXmlReader()) {
      for (Plugin plugin : candidates) {
        try {
          List<Contribution> added = registry.add(plugin);
          if (added.isEmpty() && !plugin.isBuiltIn()) {
            throw new PluginFailure(
                plugin.name(),
                "its plugin.xml has no response and no theorem, analysis or measure inside <plugin><extension>");
          }
          contributions.addAll(added);
        } catch (PluginFailure failure) {
          problems.add(failure.problem());
        }
      }
      List<String> points = registry.points();
      contributions.stream()
          .filter(contribution -> !points.contains(contribution.point()))
          .map(contribution -> unknownPoint(contribution, points))
          .distinct()
          .forEach(problems::add);
    }
  }

  /** Lagoon's own plug-ins alone, from the class path. */
  public static Plugins builtIn() {
    return load(Plugin.onClassPath(), List.of(), List.of());
  }

  /** An extra jar takes the place of an installed plug-in of the same name. */
  public static Plugins load(List<Plugin> builtIn, List<Path> installed, List<Path> extra) {
    var all = new ArrayList<>(builtIn);
    var unread = new ArrayList<PluginProblem>();
    for (var origin : List.of(Plugin.Origin.INSTALLED, Plugin.Origin.EXTRA)) {
      for (Path jar : origin == Plugin.Origin.INSTALLED ? installed : extra) {
        try {
          Plugin plugin = plugin(PluginArchive.read(jar), origin, Optional.of(jar), builtIn);
          all.removeIf(other -> other.name().equals(plugin.name()) && other.origin() != origin);
          if (all.stream().anyMatch(other -> other.name().equals(plugin.name()))) {
            throw new PluginFailure(jar.toString(), "another jar is also called " + plugin.name());
          }
          all.add(plugin);
        } catch (PluginFailure failure) {
          // A jar that another command has just removed is not broken.
          if (Files.exists(jar, LinkOption.NOFOLLOW_LINKS)) {
            unread.add(failure.problem());
          }
        }
      }
    }
    return new Plugins(all, unread);
  }

  /**
   * These plug-ins as they would be with one more installed, in place of any of its name.
   *
   * @throws PluginFailure if a built-in plug-in has its name
   */
  public Plugins with(PluginArchive archive) {
    List<Plugin> builtIn = candidates.stream().filter(Plugin::isBuiltIn).toList();
    Plugin added = plugin(archive, Plugin.Origin.INSTALLED, Optional.empty(), builtIn);
    var all = new ArrayList<>(candidates);
    all.removeIf(other -> other.name().equals(added.name()));
    all.add(added);
    return new Plugins(all, unread);
  }

  Plugins noting(PluginProblem problem) {
    return new Plugins(candidates, Stream.concat(unread.stream(), Stream.of(problem)).toList());
  }

  private static Plugin plugin(
      PluginArchive archive, Plugin.Origin origin, Optional<Path> file, List<Plugin> builtIn) {
    if (builtIn.stream().anyMatch(other -> other.name().equals(archive.name()))) {
      throw new PluginFailure(
          file.map(Path::toString).orElse(archive.name()),
          "the name " + archive.name() + " is that of a part of Lagoon");
    }
    return new Plugin(
        archive.name(),
        archive.version(),
        origin,
        file,
        () -> archive.open(PluginArchive.XML).orElseThrow(),
        new ArchiveLoader(archive, builtIn));
  }

  private static PluginProblem unknownPoint(Contribution contribution, List<String> points) {
    return new PluginProblem(
        contribution.plugin(),
        "there is no extension point "
            + contribution.point()
            + "; Lagoon has "
            + String.join(", ", points));
  }

  /** Built-in ones first. Those whose XML is at fault are among them, and contribute nothing. */
  public List<Plugin> all() {
    return candidates;
  }

  /** In the order of {@link #all}, and within a plug-in as written. */
  public List<Contribution> contributions(String point) {
    return contributions.stream()
        .filter(contribution -> contribution.point().equals(point))
        .toList();
  }

  public List<Contribution> contributionsOf(String plugin) {
    return contributions.stream()
        .filter(contribution -> contribution.plugin().equals(plugin))
        .toList();
  }

  /** What is wrong with jars, manifests and XML. */
  public List<PluginProblem> problems() {
    return List.copyOf(problems);
  }
}
