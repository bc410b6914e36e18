package org.lagoon.ui.internal.editor;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;

/** A model file, wherever it is. */
public record ModelInput(Path file) implements IEditorInput, IPersistableElement {
  /** Two ways to name one file make one input. */
  public static ModelInput of(Path file) {
    try {
      return new ModelInput(file.toRealPath());
    } catch (IOException _) {
      return new ModelInput(file.toAbsolutePath().normalize());
    }
  }

  @Override
  public boolean exists() {
    return Files.exists(file);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ResourceLocator.imageDescriptorFromBundle(ModelInput.class, "icons/lagoon16.png")
        .orElseThrow();
  }

  @Override
  public String getName() {
    return String.valueOf(file.getFileName());
  }

  @Override
  public String getToolTipText() {
    return file.toString();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> adapter) {
    return null;
  }

  @Override
  public String getFactoryId() {
    return "org.lagoon.ui.modelInput";
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString("file", file.toUri().toString());
  }

  /** Brings an editor's input back after a restart. */
  public static final class Factory implements IElementFactory {
    @Override
    public IAdaptable createElement(IMemento memento) {
      return new ModelInput(Path.of(URI.create(memento.getString("file"))));
    }
  }
}
