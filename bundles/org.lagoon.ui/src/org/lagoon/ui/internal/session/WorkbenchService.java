package org.lagoon.ui.internal.session;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;
import org.jspecify.annotations.Nullable;
import org.lagoon.analysis.Monitor;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.analysis.internal.model.LoadedModel;
import org.lagoon.analysis.internal.plugin.ExtensionDeclaration;
import org.lagoon.analysis.internal.plugin.ExtensionReader;
import org.lagoon.analysis.internal.run.RunAnalysis;
import org.lagoon.core.internal.CallStack;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.file.Workspace;
import org.lagoon.core.internal.number.Real;
import org.lagoon.core.internal.plugin.PluginFolder;
import org.lagoon.core.internal.plugin.PluginInstaller;
import org.lagoon.core.internal.plugin.Plugins;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.dsl.internal.ModelReader;

/** The workbench's one service: the language, the simulator, and the model that views follow. */
public final class WorkbenchService {

  private final Workspace workspace;
  private final PluginFolder pluginFolder = PluginFolder.of(System.getenv());
  private final CompletableFuture<Engines> firstEngines = new CompletableFuture<>();
  private final List<Runnable> pluginListeners = new CopyOnWriteArrayList<>();
  private final PluginFolderWatcher watch =
      new PluginFolderWatcher(pluginFolder, this::reloadPlugins);
  private volatile @Nullable Engines laterEngines;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private @Nullable ModelSession active;

  private WorkbenchService(Workspace workspace) {
    this.workspace = workspace;
    // Xtext and the compiler load while the window is being built.
    Job.createSystem("Loading the language", (ICoreRunnable) _ -> warmUp()).schedule();
  }

  public static WorkbenchService of(IServiceLocator locator) {
    return Objects.requireNonNull(locator.getService(WorkbenchService.class));
  }

  private void warmUp() {
    Engines engines =
        firstEngines
            .completeAsync(() -> new Engines(new ModelReader(this::loadPlugins)), Runnable::run)
            .join();
    LoadedModel first =
        engines.read(new SourceText("first", "x(n+1) = x(n)*exp(1 - x(n)) init x = 1"));
    RunAnalysis.keep(first, first.instance().starts(), 1, Monitor.NONE);
    watch.poll();
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Knows the present plug-ins. Just after the start, this waits for Xtext. */
  public Engines engines() {
    Engines later = laterEngines;
    return later == null ? firstEngines.join() : later;
  }

  public ModelReader reader() {
    return engines().reader();
  }

  /** The present plug-ins. After a change this is another object, and every model is read again. */
  public Plugins plugins() {
    return reader().plugins();
  }

  /** The declared responses, or none while Xtext is starting. This never waits. */
  public List<ResponseDeclaration> responses() {
    return firstEngines.isDone() ? reader().responses().declared() : List.of();
  }

  /** The declared analyses, or none while Xtext is starting. This never waits. */
  public List<ExtensionDeclaration> analyses() {
    return firstEngines.isDone() ? ExtensionReader.ANALYSES.declared(plugins()) : List.of();
  }

  /** Its work is slow, and not for the UI thread. */
  public PluginInstaller installer() {
    return new PluginInstaller(
        pluginFolder, BuiltInPlugins.builtIn(), plugins -> engines().with(plugins).audit());
  }

  /** Takes up a change to the plug-in folder now, rather than within a second. */
  public void refreshPlugins() {
    watch.look();
  }

  private Plugins loadPlugins() {
    return pluginFolder.load(
        BuiltInPlugins.builtIn(),
        System.getProperty(PluginFolder.EXTRA_JARS, "").lines().map(Path::of).toList());
  }

  private void reloadPlugins() {
    laterEngines = engines().with(loadPlugins());
    PlatformUI.getWorkbench().getDisplay().asyncExec(() -> pluginListeners.forEach(Runnable::run));
  }

  /** Tells a listener, on the UI thread, when the plug-ins have changed, until it is let go. */
  public void followPlugins(Runnable listener) {
    pluginListeners.add(listener);
  }

  public void letGo(Runnable listener) {
    pluginListeners.remove(listener);
  }

  /** The value of what was typed into a field. A slider's plain decimals skip the parser. */
  public Optional<Real> constant(String formula) {
    return Engines.isDecimal(formula)
        ? Optional.of(Real.exact(formula))
        : CallStack.onNewThread(() -> reader().constant(formula));
  }

  public Optional<ModelSession> active() {
    return Optional.ofNullable(active);
  }

  public void activate(@Nullable ModelSession session) {
    ModelSession left = active;
    active = session;
    if (left != null && !left.equals(session)) {
      left.backgroundProver().pause();
    }
    active().ifPresent(ModelSession::proveWhenIdle);
    changed();
  }

  /** Tells a listener of every change to the active model, until the widget is disposed. */
  public void follow(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(_ -> listeners.remove(listener));
  }

  void changed() {
    listeners.forEach(Runnable::run);
  }

  /** Gives every part of the workbench the same service. */
  public static final class Factory extends AbstractServiceFactory {
    private @Nullable WorkbenchService workbenchService;

    @Override
    @SuppressWarnings("rawtypes") // Eclipse's signature.
    public synchronized Object create(
        Class service, IServiceLocator parent, IServiceLocator locator) {
      if (workbenchService == null) {
        String folder = Platform.getInstanceLocation().getURL().getFile();
        // Unlike Path, File takes a URL's /C:/ for a drive.
        workbenchService =
            new WorkbenchService(new Workspace(new File(folder).toPath().normalize()));
      }
      return workbenchService;
    }
  }
}
