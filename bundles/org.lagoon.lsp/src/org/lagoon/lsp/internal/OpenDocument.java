package org.lagoon.lsp.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.jspecify.annotations.Nullable;
import org.lagoon.core.internal.Limits;
import org.lagoon.core.internal.data.DataFiles;
import org.lagoon.core.internal.diagnostic.Replacement;
import org.lagoon.core.internal.diagnostic.SourceText;
import org.lagoon.core.internal.file.FileProblem;
import org.lagoon.core.internal.file.TextFile;
import org.lagoon.core.internal.response.ResponseDeclaration;
import org.lagoon.dsl.internal.DataStatements;
import org.lagoon.dsl.internal.ModelReader;
import org.lagoon.dsl.internal.ReadResult;

/** One version of a model's text in the editor. The URI is kept just as the editor spells it. */
final class OpenDocument {
  private final String uri;
  private final @Nullable Integer version;
  private final SourceText source;
  private final ModelReader reader;
  private List<Path> dataFiles = List.of();
  private List<Map<String, Object>> dataVersions = List.of();
  private @Nullable ReadResult reading;
  private ReadResult.@Nullable Checked checked;

  private OpenDocument(
      String uri, @Nullable Integer version, SourceText source, ModelReader reader) {
    this.uri = uri;
    this.version = version;
    this.source = source;
    this.reader = reader;
  }

  /** Data files are looked for beside the file that the URI names, if it names one. */
  static OpenDocument of(String uri, @Nullable Integer version, String text, ModelReader reader) {
    String name = file(uri).map(Path::toString).orElse("untitled");
    return new OpenDocument(uri, version, new SourceText(name, text), reader);
  }

  /** A model that the editor asks about without having opened it. */
  static OpenDocument onDisk(String uri, ModelReader reader) {
    Path file =
        file(uri)
            .filter(Files::isRegularFile)
            .orElseThrow(() -> RequestErrors.because(uri + " is not open, and is no file."));
    try {
      return of(uri, null, TextFile.read(file).text(), reader);
    } catch (FileProblem problem) {
      throw RequestErrors.because(String.valueOf(problem.getMessage()));
    }
  }

  private static Optional<Path> file(String uri) {
    // Some editors leave spaces and other letters as they are.
    var escaped = new StringBuilder();
    for (byte unit : uri.replaceFirst("^file://localhost/", "file:///").getBytes(UTF_8)) {
      boolean plain = unit > ' ' && "\"#<>?[\\]^`{|}".indexOf(unit) < 0;
      escaped.append(plain ? Character.toString(unit) : "%" + HexFormat.of().toHexDigits(unit));
    }
    try {
      return uri.startsWith("file:")
          ? Optional.of(Path.of(URI.create(escaped.toString())))
          : Optional.empty();
    } catch (IllegalArgumentException _) {
      return Optional.empty();
    }
  }

  /** Each change is placed by the text that the one before it left. */
  OpenDocument changed(@Nullable Integer next, List<TextDocumentContentChangeEvent> changes) {
    SourceText now = source;
    for (TextDocumentContentChangeEvent change : changes) {
      String text = RequestErrors.required(change.getText(), "text");
      if (change.getRange() != null) {
        var edit = new Replacement(new PositionConverter(now).span(change.getRange()), text);
        text = Replacement.apply(now.text(), List.of(edit));
      }
      now = new SourceText(now.name(), text);
    }
    return new OpenDocument(uri, next, now, reader);
  }

  /** The same text, to be read anew. */
  OpenDocument again(ModelReader next) {
    return new OpenDocument(uri, version, source, next);
  }

  String uri() {
    return uri;
  }

  @Nullable Integer version() {
    return version;
  }

  SourceText source() {
    return source;
  }

  /** The text for the services that work on tokens. They leave one that is past the limit alone. */
  Optional<String> workable() {
    return Optional.of(source.text()).filter(text -> text.length() <= Limits.SOURCE_BYTES);
  }

  PositionConverter positions() {
    return new PositionConverter(source);
  }

  List<ResponseDeclaration> responses() {
    return reader.responses().declared();
  }

  ReadResult reading() {
    if (reading == null) {
      // Taken first, so that a change during the reading is noticed.
      dataFiles = workable().isPresent() ? DataStatements.files(source) : List.of();
      dataVersions = DataFiles.versions(dataFiles);
      reading = reader.read(source);
    }
    return reading;
  }

  /** Whether a data file has changed since the text was read. */
  boolean isStale() {
    return !DataFiles.versions(dataFiles).equals(dataVersions);
  }

  /** What {@code lagoon validate} finds. */
  ReadResult.Checked checked() {
    if (checked == null) {
      checked = reading().instantiate(Map.of());
    }
    return checked;
  }

  WorkspaceEdit edit(List<Replacement> edits) {
    return new WorkspaceEdit(Map.of(uri, positions().edits(edits)));
  }
}
