package org.lagoon.ui.internal.responses;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.lagoon.analysis.internal.model.Engines;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.plugin.Plugin;
import org.lagoon.core.internal.plugin.PluginArchive;
import org.lagoon.core.internal.plugin.PluginFailure;
import org.lagoon.core.internal.plugin.PluginInstaller;
import org.lagoon.core.internal.plugin.PluginProblem;
import org.lagoon.core.internal.plugin.Plugins;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.dsl.internal.scoping.ResponseLibrary;
import org.lagoon.report.internal.plot.Plot;
import org.lagoon.ui.internal.help.HelpWindow;
import org.lagoon.ui.internal.session.LatestOnlyRunner;
import org.lagoon.ui.internal.session.WorkbenchService;
import org.lagoon.ui.internal.widgets.Banner;
import org.lagoon.ui.internal.widgets.Controls;

/** Each installed response, with its formula and its curve. */
public final class ResponsesView extends ViewPart {
  public static final String ID = "org.lagoon.ui.responses";

  private record Catalogue(
      ModelReader reader, List<ResponseDeclaration> working, List<PluginProblem> problems) {}

  private record Widgets(
      Banner broken,
      Combo names,
      Label about,
      ResponsePreview preview,
      LatestOnlyRunner loading,
      LatestOnlyRunner changing) {}

  /** A change to the plug-in folder. */
  private interface Change {
    void make(PluginInstaller installer) throws PluginInstaller.Refusal, FileProblem;
  }

  private @Nullable Widgets parts;
  private @Nullable Catalogue catalogue;
  private String chosen = "holling2";

  @Override
  public void createPartControl(Composite parent) {
    Composite column = Controls.column(parent);
    Composite bar = Controls.bar(column);
    Combo names = Controls.combo(bar, "The installed responses", this::choose);
    names.setVisibleItemCount(20);
    Controls.button(
        bar, SWT.PUSH, "Try", "Open a new model that uses this response", this::trySelected);
    Controls.button(
        bar,
        SWT.PUSH,
        "New...",
        "Make a response from a formula",
        () -> ResponseWizard.ask(getSite().getPage()));
    Controls.dropDown(bar, "More", this::fillMenu);
    var broken = new Banner(column);
    var margin = new Composite(column, SWT.NONE);
    margin.setLayout(GridLayoutFactory.fillDefaults().margins(8, 4).create());
    margin.setLayoutData(GridDataFactory.fillDefaults().grab(true, false).create());
    var about = new Label(margin, SWT.WRAP);
    about.setLayoutData(
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).create());
    parts =
        new Widgets(
            broken,
            names,
            about,
            new ResponsePreview(column),
            new LatestOnlyRunner("Listing the responses", broken::show),
            new LatestOnlyRunner("Changing the plug-ins", broken::show));
    Runnable load = this::load;
    WorkbenchService workbenchService = workbenchService();
    workbenchService.followPlugins(load);
    column.addDisposeListener(
        _ -> {
          workbenchService.letGo(load);
          parts().loading.cancel();
          parts().changing.cancel();
        });
    load();
  }

  @Override
  public void setFocus() {
    Controls.focus(parts().names);
  }

  /** Shows a response, as soon as it is listed. */
  public void select(String name) {
    // A list that is still on its way lacks the name, and would choose another.
    parts().loading.cancel();
    chosen = name;
    load();
  }

  /** The curve that is shown, if one is yet. */
  public Optional<Plot> plot() {
    return parts().preview.plot();
  }

  private Widgets parts() {
    return Objects.requireNonNull(parts);
  }

  private WorkbenchService workbenchService() {
    return WorkbenchService.of(getSite());
  }

  private void load() {
    WorkbenchService workbenchService = workbenchService();
    parts()
        .loading
        .submit(
            0,
            _ -> {
              Engines engines = workbenchService.engines();
              ModelReader reader = engines.reader();
              ResponseLibrary responses = reader.responses();
              return new Catalogue(
                  reader,
                  responses.declared().stream().filter(responses::works).toList(),
                  engines.audit());
            },
            this::list);
  }

  private void list(Catalogue listed) {
    catalogue = listed;
    List<String> names = listed.working.stream().map(ResponseDeclaration::name).toList();
    Controls.offer(parts().names, names, Math.max(0, names.indexOf(chosen)));
    List<PluginProblem> problems = listed.problems;
    if (problems.isEmpty()) {
      parts().broken.hide();
    } else {
      parts()
          .broken
          .show(
              (problems.stream().map(PluginProblem::plugin).distinct().count() == 1
                      ? "This plug-in is broken: "
                      : "These plug-ins are broken: ")
                  + problems.stream()
                      .map(problem -> shortName(problem.plugin()))
                      .distinct()
                      .limit(8)
                      .collect(Collectors.joining(", "))
                  + ".",
              new Banner.Action(
                  "Why",
                  () ->
                      tell(
                          "Broken Plug-ins",
                          problems.stream()
                              .limit(12)
                              .map(PluginProblem::message)
                              .collect(Collectors.joining("\n\n")))));
    }
    choose();
  }

  private static String shortName(String plugin) {
    return plugin.replaceFirst("(?s).*[/\\\\]", "");
  }

  private Optional<ResponseDeclaration> selected() {
    int position = parts().names.getSelectionIndex();
    return catalogue == null || position < 0
        ? Optional.empty()
        : Optional.of(catalogue.working.get(position));
  }

  private void choose() {
    selected()
        .ifPresent(
            response -> {
              chosen = response.name();
              String about =
                  Stream.of(
                          Optional.of(response.definition() + ".")
                              .filter(_ -> response.formula().isEmpty()),
                          response.description(),
                          response.reference().map(ResponseWizard::sentence),
                          Optional.of("From the plug-in " + response.plugin() + ".")
                              .filter(_ -> !response.contribution().source().isBuiltIn()))
                      .flatMap(Optional::stream)
                      .collect(Collectors.joining(" "));
              parts()
                  .about
                  .setText(
                      (about.length() > 400 ? about.substring(0, 400) + "..." : about)
                          .replace("&", "&&"));
              parts().about.requestLayout();
              parts().preview.show(Objects.requireNonNull(catalogue).reader, response);
            });
  }

  private void trySelected() {
    selected()
        .ifPresent(
            response ->
                SampleModelOpener.open(getSite().getPage(), response, parts().preview.values()));
  }

  private void fillMenu(Menu menu) {
    Catalogue listed = catalogue;
    if (listed == null) {
      return;
    }
    Plugins plugins = listed.reader.plugins();
    selected()
        .ifPresent(
            response -> {
              Controls.item(
                  menu,
                  SWT.PUSH,
                  "Copy " + response.signature(),
                  () -> Controls.copy(response.signature()));
              Controls.item(
                      menu,
                      SWT.PUSH,
                      "Edit " + response.name() + "...",
                      () -> ResponseWizard.edit(getSite().getPage(), response))
                  .setEnabled(ResponseWizard.canEdit(plugins, response));
            });
    new MenuItem(menu, SWT.SEPARATOR);
    Controls.item(menu, SWT.PUSH, "Install a Plug-in...", this::installJar);
    Stream.concat(
            plugins.all().stream()
                .filter(plugin -> plugin.origin() == Plugin.Origin.INSTALLED)
                .map(Plugin::name),
            plugins.problems().stream().map(PluginProblem::plugin))
        .distinct()
        .forEach(
            name ->
                Controls.item(
                    menu, SWT.PUSH, "Remove " + shortName(name) + "...", () -> remove(name)));
    new MenuItem(menu, SWT.SEPARATOR);
    Controls.item(
        menu,
        SWT.PUSH,
        "Help on Plug-ins",
        () -> HelpWindow.open(getSite().getShell(), "plug-ins", ""));
  }

  private void installJar() {
    var dialog = new FileDialog(getSite().getShell(), SWT.OPEN);
    dialog.setText("Install a Plug-in (one in Java runs with your rights)");
    dialog.setFilterExtensions(new String[] {"*.jar"});
    String file = dialog.open();
    if (file != null) {
      change(
          "Nothing Was Installed",
          installer -> installer.install(PluginArchive.read(Path.of(file))));
    }
  }

  private void remove(String name) {
    String question =
        "Remove the plug-in "
            + shortName(name)
            + "? Models that call its responses will not run without it.";
    if (MessageDialog.open(
            MessageDialog.CONFIRM,
            getSite().getShell(),
            "Remove Plug-in",
            question,
            SWT.NONE,
            "Remove",
            IDialogConstants.CANCEL_LABEL)
        == 0) {
      change("Nothing Was Removed", installer -> installer.remove(name));
    }
  }

  private void change(String otherwise, Change change) {
    WorkbenchService workbenchService = workbenchService();
    parts()
        .changing
        .submit(
            0,
            _ -> {
              try {
                List<String> before = names(workbenchService);
                change.make(workbenchService.installer());
                workbenchService.refreshPlugins();
                Optional<String> added =
                    names(workbenchService).stream()
                        .filter(name -> !before.contains(name))
                        .findFirst();
                return () -> added.ifPresent(this::select);
              } catch (PluginInstaller.Refusal | FileProblem | PluginFailure failure) {
                return () ->
                    tell(otherwise, ResponseWizard.sentence(String.valueOf(failure.getMessage())));
              }
            },
            Runnable::run);
  }

  private static List<String> names(WorkbenchService workbenchService) {
    return workbenchService.reader().responses().declared().stream()
        .map(ResponseDeclaration::name)
        .toList();
  }

  private void tell(String title, String text) {
    MessageDialog.openWarning(getSite().getShell(), title, text.replace("&", "&&"));
  }
}
