package org.lagoon.core.internal.plugin;

/** What is wrong with a plug-in, which is called by its name or, failing that, by its file. */
public record PluginProblem(String plugin, String reason) {
  public String message() {
    return "plug-in " + plugin + ": " + reason.replaceAll("\\p{Cc}+", " ");
  }
}
