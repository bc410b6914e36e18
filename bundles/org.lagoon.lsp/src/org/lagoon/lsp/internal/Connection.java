package org.lagoon.lsp.internal;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.util.Modules;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.logging.LogManager;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.IMultiRootWorkspaceConfigFactory;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.eclipse.xtext.workspace.WorkspaceConfig;
import org.jspecify.annotations.Nullable;

/** One editor's session with the language server, from its first message to its last. */
public final class Connection {
  private Connection() {}

  /**
   * Serves until the editor says exit, closes the input or ends, and returns the exit status.
   *
   * @param log takes a line on each message that cannot be understood
   * @param editorProcess the id of the editor's process, if it is known
   */
  public static int serve(
      InputStream in,
      OutputStream out,
      Consumer<String> log,
      ModelReaderProvider readers,
      @Nullable Long editorProcess) {
    // Xtext and LSP4J would log a stack trace for each request that is refused.
    Logger.getRootLogger().getLoggerRepository().setThreshold(Level.OFF);
    LogManager.getLogManager().reset();

    var requests = new RequestQueue();
    requests.endWith(editorProcess);
    var server = new LagServer(requests, readers);
    Guice.createInjector(Modules.override(new ServerModule()).with(parts(requests, readers)))
        .injectMembers(server);
    var json = new MessageJsonHandler(server.supportedMethods());
    var outbox = new StreamMessageConsumer(new BufferedOutputStream(out), json);
    var editor =
        new RemoteEndpoint(outbox, ServiceEndpoints.toEndpoint(server), Connection::answer);
    json.setMethodProvider(editor);
    server.connect(ServiceEndpoints.toServiceObject(editor, LanguageClient.class));
    Thread.ofPlatform()
        .name("messages")
        .daemon()
        .uncaughtExceptionHandler((_, thrown) -> log.accept(RequestErrors.defect(thrown)))
        .start(
            () -> {
              int status = 1;
              try (var inbox = new MessageReader(in, json, editor, outbox, log)) {
                inbox.listen(editor);
                status = 0;
              } finally {
                requests.end(status);
              }
            });
    return requests.awaitEnd();
  }

  private static Module parts(RequestQueue requests, ModelReaderProvider readers) {
    var languages = new ResourceServiceProviderRegistryImpl();
    languages.getExtensionToFactoryMap().put("lag", readers.current().language());
    return binder -> {
      binder.bind(IResourceServiceProvider.Registry.class).toInstance(languages);
      binder.bind(IRequestManager.class).toInstance(requests);
      binder.bind(ILanguageServerShutdownAndExitHandler.class).toInstance(requests.ending());
      // Each file is a model on its own, so there are no projects to search, index or build.
      binder.bind(IMultiRootWorkspaceConfigFactory.class).toInstance(_ -> new WorkspaceConfig());
    };
  }

  private static ResponseError answer(Throwable thrown) {
    return switch (thrown) {
      case CompletionException wrapper when wrapper.getCause() != null ->
          answer(Objects.requireNonNull(wrapper.getCause()));
      case ResponseErrorException refusal -> refusal.getResponseError();
      case UnsupportedOperationException _ ->
          new ResponseError(ResponseErrorCode.MethodNotFound, "Lagoon has no such service.", null);
      default ->
          new ResponseError(ResponseErrorCode.InternalError, RequestErrors.defect(thrown), null);
    };
  }
}
