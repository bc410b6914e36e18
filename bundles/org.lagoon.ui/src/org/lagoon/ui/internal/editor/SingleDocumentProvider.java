package org.lagoon.ui.internal.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.jspecify.annotations.Nullable;

/** Gives an editor the same document under any name. {@link ModelFile} reads and writes it. */
final class SingleDocumentProvider extends AbstractDocumentProvider {
  final IDocument document = new Document();
  final AnnotationModel annotations = new AnnotationModel();

  @Override
  protected IDocument createDocument(Object element) {
    return document;
  }

  @Override
  protected IAnnotationModel createAnnotationModel(Object element) {
    return annotations;
  }

  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object element, IDocument saved, boolean overwrite) {
    throw new UnsupportedOperationException("The editor saves through ModelFile");
  }

  @Override
  protected @Nullable IRunnableContext getOperationRunner(IProgressMonitor monitor) {
    return null;
  }

  /** The text of a read-only file can still be tried out, and saved elsewhere. */
  @Override
  public boolean isModifiable(Object element) {
    return true;
  }

  @Override
  public boolean isReadOnly(Object element) {
    return false;
  }
}
