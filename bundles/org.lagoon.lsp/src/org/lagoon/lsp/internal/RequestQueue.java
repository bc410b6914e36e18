package org.lagoon.lsp.internal;

import com.google.common.util.concurrent.MoreExecutors;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.concurrent.AbstractRequest;
import org.eclipse.xtext.ide.server.concurrent.AbstractRequestManager;
import org.eclipse.xtext.ide.server.concurrent.ReadRequest;
import org.eclipse.xtext.ide.server.concurrent.WriteRequest;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.lib.Functions.Function0;
import org.eclipse.xtext.xbase.lib.Functions.Function1;
import org.eclipse.xtext.xbase.lib.Functions.Function2;
import org.jspecify.annotations.Nullable;

/**
 * Works through the editor's messages in their order, on one thread, between initialize and
 * shutdown. Xtext's own manager would cancel every request that is waiting when any file changes.
 */
final class RequestQueue extends AbstractRequestManager {
  /** How long the messages that came before the end may still take. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  private enum Phase {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  private final ScheduledExecutorService queue =
      Executors.newSingleThreadScheduledExecutor(
          Thread.ofPlatform().name("requests").daemon().factory());
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile Phase phase = Phase.NEW;

  RequestQueue() {
    super(new OperationCanceledManager());
  }

  void begin() {
    if (phase != Phase.NEW) {
      throw RequestErrors.of(
          ResponseErrorCode.InvalidRequest, "The server is already initialized.");
    }
    phase = Phase.SERVING;
  }

  boolean isServing() {
    return phase == Phase.SERVING && !status.isDone();
  }

  @Override
  public <V> CompletableFuture<V> runRead(Function1<? super CancelIndicator, ? extends V> work) {
    return submit(new ReadRequest<V>(this, work, MoreExecutors.newDirectExecutorService()));
  }

  @Override
  public <U, V> CompletableFuture<V> runWrite(
      Function0<? extends U> change,
      Function2<? super CancelIndicator, ? super U, ? extends V> consequences) {
    return submit(new WriteRequest<U, V>(this, change, consequences, CompletableFuture.allOf()));
  }

  private synchronized <V> CompletableFuture<V> submit(AbstractRequest<V> request) {
    if (!isServing()) {
      return CompletableFuture.failedFuture(
          phase == Phase.NEW
              ? RequestErrors.of(ResponseErrorCode.ServerNotInitialized, "Send initialize first.")
              : RequestErrors.of(ResponseErrorCode.InvalidRequest, "The server is shut down."));
    }
    queue.execute(request);
    return request.get();
  }

  /** Repeats a task between the messages, until the end. */
  void every(Duration interval, Runnable task) {
    var _ =
        queue.scheduleWithFixedDelay(
            task, interval.toMillis(), interval.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public void shutdown() {
    phase = Phase.SHUT_DOWN;
  }

  /** The protocol asks for status 1 from an exit without a shutdown. */
  ILanguageServerShutdownAndExitHandler ending() {
    return new ILanguageServerShutdownAndExitHandler() {
      @Override
      public void shutdown() {
        RequestQueue.this.shutdown();
      }

      @Override
      public void exit() {
        end(phase == Phase.SHUT_DOWN ? 0 : 1);
      }
    };
  }

  /** A process that cannot be seen may be outside the server's container, and is not watched. */
  void endWith(@Nullable Number process) {
    Optional.ofNullable(process)
        .flatMap(id -> ProcessHandle.of(id.longValue()))
        .ifPresent(
            editor -> {
              var _ = editor.onExit().thenRun(ending()::exit);
            });
  }

  /** Only the first status counts. */
  void end(int exitStatus) {
    status.complete(exitStatus);
  }

  int awaitEnd() {
    int ended = status.join();
    synchronized (this) {
      queue.shutdown();
    }
    MoreExecutors.shutdownAndAwaitTermination(queue, GRACE);
    return ended;
  }
}
