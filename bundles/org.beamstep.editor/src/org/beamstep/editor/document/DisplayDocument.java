package org.beamstep.editor.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beamstep.base.InputException;
import org.beamstep.base.Problem;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.markup.MarkupReader;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.validation.Finding;
import org.beamstep.model.validation.QuickFix;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/**
 * The model behind all pages. The text is the only truth: an edit changes the model and writes the
 * difference back, so undo, saving and following the disk are the text editor's.
 */
public final class DisplayDocument implements IDocumentListener {
  private final ITextEditor source;
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<Problem> syntax = new ArrayList<>();
  private final Selection selection = new Selection();
  private IDocument text = new Document();
  private Path file = Path.of("");
  private Optional<Adapter> model = Optional.empty();
  private boolean stale = true;
  private boolean notifying;
  private @Nullable Runnable draft;
  private Runnable onDraft = () -> {};

  public DisplayDocument(ITextEditor source) {
    this.source = source;
  }

  /** Where an editor's input lies, if that is on a disk. */
  public static Optional<Path> pathOf(Object input) {
    return input instanceof IURIEditorInput located
            && located.getURI() != null
            && "file".equals(located.getURI().getScheme())
        ? Optional.of(Path.of(located.getURI()))
        : Optional.empty();
  }

  /** Takes up the source editor's present input. */
  public void connect() {
    text.removeDocumentListener(this);
    IEditorInput input = source.getEditorInput();
    IDocument opened = source.getDocumentProvider().getDocument(input);
    text = opened == null ? new Document() : opened;
    text.addDocumentListener(this);
    file = pathOf(input).orElseGet(() -> Path.of("configuration"));
    stale = true;
    changed();
  }

  public void dispose() {
    text.removeDocumentListener(this);
    listeners.clear();
  }

  /** Hears, a moment later, of every change of the text or the selection. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** Whether all of the text could be read. */
  public boolean parses() {
    return model().isPresent() && syntax.isEmpty();
  }

  public IDocument text() {
    return text;
  }

  public Path file() {
    return file;
  }

  /** Empty while the text does not parse. Its elements last only until the next change. */
  public Optional<Adapter> model() {
    if (stale) {
      stale = false;
      syntax.clear();
      try {
        model = Optional.of(MarkupReader.read(text.get(), file, syntax));
      } catch (InputException e) {
        // The analysis reports it.
        model = Optional.empty();
      }
    }
    return model;
  }

  public Optional<EObject> selected() {
    return model().flatMap(selection::find);
  }

  public boolean isSelected(EObject element) {
    return selected().equals(Optional.of(element));
  }

  public <T> Optional<T> selected(Class<T> type) {
    return selected().filter(type::isInstance).map(type::cast);
  }

  /** The element may belong to any model of the same text. */
  public void select(EObject element) {
    select(Optional.of(element));
  }

  /** Selects an element, or nothing. */
  public void select(Optional<? extends EObject> element) {
    if (selection.set(element)) {
      changed();
    }
  }

  /** Makes one undoable change. */
  public void edit(Consumer<Adapter> change) {
    flush();
    if (isWritable()) {
      model().ifPresent(adapter -> apply(adapter, () -> change.accept(adapter)));
    }
  }

  /** Changes the selected element, if it is of the type. */
  public <T> void edit(Class<T> type, Consumer<T> change) {
    edit(adapter -> selected(type).ifPresent(change));
  }

  /** Adds an element and selects it. */
  public void create(Function<Adapter, EObject> creation) {
    edit(adapter -> select(creation.apply(adapter)));
  }

  /** Applies one of a finding's fixes, unless the text has changed since it was found. */
  public void fix(Analysis analysis, Finding finding, QuickFix fix) {
    if (isWritable() && analysis.text().equals(text.get())) {
      apply(Parts.adapterOf(finding.element()), fix::apply);
    }
  }

  /** Notes a value that is being typed, to be committed before anything else happens; or none. */
  public void setDraft(@Nullable Runnable commit) {
    draft = commit;
    onDraft.run();
  }

  public boolean hasDraft() {
    return draft != null;
  }

  public void onDraft(Runnable listener) {
    onDraft = listener;
  }

  public void flush() {
    Runnable commit = draft;
    if (commit != null) {
      draft = null;
      commit.run();
      onDraft.run();
    }
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {
    // Only the result matters.
  }

  @Override
  public void documentChanged(DocumentEvent event) {
    stale = true;
    changed();
  }

  private boolean isWritable() {
    return ((ITextEditorExtension2) source).validateEditorInputState();
  }

  private void apply(Adapter adapter, Runnable change) {
    Optional<EObject> before = selection.find(adapter);
    int choices = selection.choices();
    try {
      change.run();
      if (choices == selection.choices()) {
        // Its name or its place in a list may have changed, or it may be gone.
        selection.set(before.filter(element -> EcoreUtil.isAncestor(adapter, element)));
      }
      TextEdits.replaceAll(text, DisplayFiles.toText(adapter));
    } finally {
      stale = true;
      changed();
    }
  }

  private void changed() {
    if (!notifying) {
      notifying = true;
      Display.getDefault()
          .asyncExec(
              () -> {
                notifying = false;
                List.copyOf(listeners).forEach(Runnable::run);
              });
    }
  }
}
