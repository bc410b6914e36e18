package org.lagoon.core.internal.file;

import java.nio.file.Path;
import java.util.Map;

/** The folder that the manual calls {@code ~}. */
public final class HomeFolder {
  private HomeFolder() {}

  public static Path of(Map<String, String> environment) {
    return of(environment, System.getProperty("os.name"));
  }

  /** On Windows only some programs set HOME, so a user's files would depend on the terminal. */
  public static Path of(Map<String, String> environment, String system) {
    String named =
        environment.getOrDefault(system.startsWith("Windows") ? "USERPROFILE" : "HOME", "");
    return Path.of(named.isEmpty() ? System.getProperty("user.home") : named);
  }
}
