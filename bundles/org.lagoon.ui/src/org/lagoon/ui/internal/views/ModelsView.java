package org.lagoon.ui.internal.views;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.lagoon.ui.internal.editor.ModelInput;
import org.lagoon.ui.internal.files.ModelOpener;
import org.lagoon.ui.internal.files.NewModelDialog;
import org.lagoon.ui.internal.session.LatestOnlyRunner;
import org.lagoon.ui.internal.session.ModelSession;
import org.lagoon.ui.internal.widgets.Controls;

/** The models in the workspace's folder. A click shows one, and Enter goes to its text. */
public final class ModelsView extends ModelView {
  public static final String ID = "org.lagoon.ui.models";
  private static final int RESCAN_MILLIS = 2000;
  private static final int DEEPEST = 4;
  private static final int MOST_VISITED = 5000;

  private @Nullable Tree tree;
  private final Map<Path, TreeItem> items = new HashMap<>();
  private List<Path> shown = List.of();
  private @Nullable Path selected;

  @Override
  protected boolean showsResult() {
    return false;
  }

  @Override
  protected void create(Composite parent) {
    Tree list = Controls.fill(new Tree(parent, SWT.SINGLE));
    tree = list;
    list.addListener(
        SWT.MouseUp,
        click ->
            file(click.button == 1 ? list.getItem(new Point(click.x, click.y)) : null)
                .ifPresent(file -> ModelOpener.show(getSite().getPage(), file)));
    list.addListener(
        SWT.DefaultSelection,
        event -> file(event.item).ifPresent(file -> ModelOpener.open(getSite().getPage(), file)));
    Composite bar = Controls.bar(parent);
    Controls.button(
        bar,
        SWT.PUSH,
        "New...",
        "Make a model in " + workbenchService().workspace().folder(),
        () -> NewModelDialog.ask(getSite().getPage()));
    Controls.button(
        bar,
        SWT.PUSH,
        "Open...",
        "Edit a model that is elsewhere",
        () -> ModelOpener.ask(getSite().getPage()));
    var scanning = new LatestOnlyRunner("Looking for models", notes()::show);
    list.addDisposeListener(_ -> scanning.cancel());
    scan(scanning, ModelInput.of(workbenchService().workspace().folder()).file(), 0);
  }

  private static Optional<Path> file(@Nullable Widget item) {
    return item != null && item.getData() instanceof Path file
        ? Optional.of(file)
        : Optional.empty();
  }

  @Override
  public void setFocus() {
    Controls.focus(Objects.requireNonNull(tree));
  }

  private void scan(LatestOnlyRunner scanning, Path folder, int delay) {
    scanning.submit(
        delay,
        _ -> models(folder),
        files -> {
          if (!files.equals(shown)) {
            rebuild(folder, files);
          }
          scan(scanning, folder, RESCAN_MILLIS);
        });
  }

  /** The user's own models come before those in folders, such as the examples. */
  private static List<Path> models(Path folder) {
    var found = new ArrayList<Path>();
    var waiting = new ArrayDeque<>(List.of(folder));
    for (int visited = 0; !waiting.isEmpty() && visited < MOST_VISITED; ) {
      File[] entries =
          Objects.requireNonNullElse(
              waiting.remove().toFile().listFiles(entry -> !entry.getName().startsWith(".")),
              new File[0]);
      Arrays.sort(entries, Comparator.comparing(File::getName, String.CASE_INSENSITIVE_ORDER));
      visited += entries.length;
      for (File entry : entries) {
        if (entry.isDirectory() && folder.relativize(entry.toPath()).getNameCount() < DEEPEST) {
          waiting.add(entry.toPath());
        } else if (entry.getName().toLowerCase(Locale.ROOT).endsWith(".lag")) {
          found.add(entry.toPath());
        }
      }
    }
    return found;
  }

  private void rebuild(Path folder, List<Path> files) {
    shown = files;
    Objects.requireNonNull(tree).removeAll();
    items.clear();
    files.forEach(file -> item(folder, file).setData(file));
    items.values().forEach(item -> item.setExpanded(true));
    selected = null;
    refresh();
  }

  private TreeItem item(Path folder, Path path) {
    TreeItem item = items.get(path);
    if (item == null) {
      Path parent = Objects.requireNonNull(path.getParent());
      item =
          parent.equals(folder)
              ? new TreeItem(tree, SWT.NONE)
              : new TreeItem(item(folder, parent), SWT.NONE);
      item.setText(path.getFileName().toString().replaceFirst("\\.lag$", ""));
      items.put(path, item);
    }
    return item;
  }

  @Override
  protected void update(Optional<ModelSession> session) {
    Path active = session.map(ModelSession::file).orElse(null);
    if (!Objects.equals(active, selected)) {
      selected = active;
      Objects.requireNonNull(tree)
          .setSelection(Stream.ofNullable(items.get(active)).toArray(TreeItem[]::new));
    }
  }
}
