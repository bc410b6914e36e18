package org.lagoon.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lagoon.cli.internal.StartUpCache;

class StartUpCacheTest {
  private static final FileTime LONG_AGO = FileTime.fromMillis(1_000_000_000_000L);

  @TempDir Path folder;

  @Test
  void onlyTheFirstCommandIsToMakeIt() throws IOException {
    StartUpCache cache = install("one");
    assertTrue(cache.claim());
    assertFalse(cache.claim());
  }

  @Test
  void aTrainingThatDiedIsTriedAgainLaterAndItsRemainsGo() throws IOException {
    StartUpCache cache = install("one");
    cache.claim();
    Files.createDirectories(cache.file().resolveSibling("training-1/more"));
    Files.setLastModifiedTime(cache.file().resolveSibling("made-for"), LONG_AGO);
    assertTrue(cache.claim());
    assertEquals(List.of("lock", "made-for"), names(cache.file().getParent()));
  }

  @Test
  void aCacheThatFitsIsKeptHoweverOld() throws IOException {
    StartUpCache cache = made("one");
    Files.setLastModifiedTime(cache.file().resolveSibling("made-for"), LONG_AGO);
    assertFalse(cache.claim());
    assertTrue(Files.exists(cache.file()));
  }

  @Test
  void aJarsNewTimeMakesItStale() throws IOException {
    StartUpCache cache = made("one");
    Files.setLastModifiedTime(cache.home().resolve("lib/lagoon.jar"), LONG_AGO);
    assertTrue(cache.claim());
    assertFalse(Files.exists(cache.file()));
  }

  @Test
  void anUpdateOfJavaMakesItStale() throws IOException {
    StartUpCache cache = made("one");
    Files.writeString(cache.java().resolve("lib/modules"), "a later version");
    assertTrue(cache.claim());
  }

  @Test
  void theCachesOfRemovedInstallationsGoAndOthersStay() throws IOException {
    made("kept");
    Files.move(made("moved").home(), folder.resolve("elsewhere"));
    Files.move(made("javaless").java(), folder.resolve("no java"));
    Files.createDirectories(folder.resolve("caches/just begun"));
    made("new").removeOrphans();
    assertEquals(List.of("just begun", "kept", "new"), names(folder.resolve("caches")));
  }

  private StartUpCache install(String name) throws IOException {
    Path home = folder.resolve(name);
    Path java = folder.resolve("java of " + name);
    Files.writeString(Files.createDirectories(home.resolve("lib")).resolve("lagoon.jar"), "jar");
    Files.writeString(Files.createDirectories(java.resolve("lib")).resolve("modules"), "modules");
    return new StartUpCache(home, java, folder.resolve("caches", name, "1.aot"));
  }

  private StartUpCache made(String name) throws IOException {
    StartUpCache cache = install(name);
    assertTrue(cache.claim());
    Files.writeString(cache.file(), "cache");
    return cache;
  }

  private static List<String> names(Path parent) throws IOException {
    try (Stream<Path> all = Files.list(parent)) {
      return all.map(path -> path.getFileName().toString()).sorted().toList();
    }
  }
}
