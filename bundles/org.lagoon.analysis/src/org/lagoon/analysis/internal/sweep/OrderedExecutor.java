package org.lagoon.analysis.internal.sweep;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.lagoon.core.internal.CallStack;

/** Does tasks on several threads, and hands their results over in order, on the caller's thread. */
public final class OrderedExecutor<T> implements AutoCloseable {
  @FunctionalInterface
  public interface ResultConsumer<T> {
    void take(T result) throws IOException;
  }

  private final ExecutorService pool;
  private final int ahead;
  private final ResultConsumer<T> taker;
  private final Deque<CompletableFuture<T>> pending = new ArrayDeque<>();

  /** At most {@code ahead} results wait to be taken. */
  public OrderedExecutor(int threads, int ahead, ResultConsumer<T> taker) {
    this.pool =
        Executors.newFixedThreadPool(
            threads,
            Thread.ofPlatform().name("sweep").daemon().stackSize(CallStack.size()).factory());
    this.ahead = ahead;
    this.taker = taker;
  }

  public void submit(Supplier<T> task) throws IOException {
    pending.add(CompletableFuture.supplyAsync(task, pool));
    while (pending.size() > ahead || (!pending.isEmpty() && pending.getFirst().isDone())) {
      takeNext();
    }
  }

  public void finish() throws IOException {
    while (!pending.isEmpty()) {
      takeNext();
    }
  }

  private void takeNext() throws IOException {
    try {
      taker.take(pending.remove().join());
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
