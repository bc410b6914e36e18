package org.lagoon.simulator.internal.kernel;

/** Whether this JVM has the Vector API. */
public final class VectorSupport {
  private static final String MODULE = "jdk.incubator.vector";

  private VectorSupport() {}

  /**
   * Adds the module if it can. Naming it when the JVM starts would print a warning, and cost every
   * command its start-up cache; adding it now needs jdk.internal.module to be exported.
   */
  public static synchronized boolean load() {
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // A bundle's own loader does not see this class.
        Class.forName("jdk.internal.module.Modules", true, ClassLoader.getPlatformClassLoader())
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      return true;
    } catch (ReflectiveOperationException _) {
      return false;
    }
  }

  /** Whether a vector holds four doubles, as with AVX2. Asking loads the module. */
  static boolean areNarrow() {
    try {
      return load()
          && Class.forName(MODULE + ".VectorShape", true, ClassLoader.getPlatformClassLoader())
                  .getMethod("preferredShape")
                  .invoke(null)
              instanceof Enum<?> shape
          && shape.name().equals("S_256_BIT");
    } catch (ReflectiveOperationException _) {
      return false;
    }
  }
}
