package org.lagoon.simulator.internal.kernel;

import java.util.LinkedHashMap;
import java.util.Optional;
import org.lagoon.simulator.internal.compiler.MemoryCompiler;

/**
 * Compiles kernels, and keeps the last few hundred. They hold no model's numbers, so models share
 * them.
 */
public final class Kernels {
  /** Which loops run. All give the same bits. */
  public enum Choice {
    /** Whichever is faster at the moment. */
    FASTER,
    SCALAR,
    VECTOR,
    /** Vectors, in the loops that suit narrow ones. */
    NARROW
  }

  private static final int KEPT = 400;

  private final MemoryCompiler compiler = new MemoryCompiler();
  private final LinkedHashMap<Shape, Kernel> kept = new LinkedHashMap<>(16, 0.75f, true);
  private final LinkedHashMap<Leap.Plan, Leap> leaps = new LinkedHashMap<>(16, 0.75f, true);
  private final Choice choice;

  public Kernels(Choice choice) {
    this.choice = choice;
  }

  /** Whether to cut exp into short loops, for so many steps of lanes in full blocks. */
  public boolean partsExp(double work) {
    return choice == Choice.NARROW
        || (choice == Choice.FASTER && work > Race.WARM_UP && Vectors.areNarrow());
  }

  public synchronized Kernel of(Shape shape) {
    Kernel kernel = kept.get(shape);
    if (kernel == null) {
      kernel =
          choice == Choice.FASTER
              ? new Race(
                  compile(shape, false),
                  () -> Vectors.load() ? Optional.of(compile(shape, true)) : Optional.empty())
              : compile(shape, choice != Choice.SCALAR && Vectors.load());
      kept.put(shape, kernel);
      if (kept.size() > KEPT) {
        kept.pollFirstEntry();
      }
    }
    return kernel;
  }

  public synchronized Leap of(Leap.Plan plan) {
    Leap leap = leaps.get(plan);
    if (leap == null) {
      leap = instance("LeapStep", Loop.source("LeapStep", plan), Leap.class);
      leaps.put(plan, leap);
      if (leaps.size() > KEPT) {
        leaps.pollFirstEntry();
      }
    }
    return leap;
  }

  private Kernel compile(Shape shape, boolean vectors) {
    String name = vectors ? "VectorStep" : "ScalarStep";
    return instance(name, Loop.source(name, shape, vectors), Kernel.class);
  }

  private <T> T instance(String className, String source, Class<T> type) {
    try {
      return compiler.compile(className, source, type).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Generated code cannot be started", e);
    }
  }
}
