package org.beamstep.editor.source;

import org.beamstep.base.Place;
import org.beamstep.editor.document.Analyzer;
import org.beamstep.editor.document.DisplayDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditor;

/** The text editor inside the layout editor. It owns the document that all pages edit. */
public final class SourceEditor extends TextEditor {
  private static final AtomicDocuments DOCUMENTS = new AtomicDocuments();

  private final IEditorPart outer;
  private final DisplayDocument document = new DisplayDocument(this);
  private final Analyzer analyzer = new Analyzer(document);
  private final LiveProblems problems = new LiveProblems(document);

  public SourceEditor(IEditorPart outer) {
    this.outer = outer;
    setDocumentProvider(DOCUMENTS);
    setSourceViewerConfiguration(
        new SourceConfiguration(getPreferenceStore(), new FixProposals(document, analyzer)));
    analyzer.addListener(problems::show);
  }

  public DisplayDocument document() {
    return document;
  }

  public Analyzer analyzer() {
    return analyzer;
  }

  /** Takes up a new input. */
  public void connect() {
    document.connect();
    problems.connect(getDocumentProvider().getAnnotationModel(getEditorInput()));
    analyzer.request();
  }

  public void reveal(Place place) {
    Position word = Words.at(document.text(), place);
    selectAndReveal(word.getOffset(), word.getLength());
  }

  /** Called when the file is deleted. The workbench knows only the outer editor. */
  @Override
  public void close(boolean save) {
    IWorkbenchPage page = outer.getSite().getPage();
    outer.getSite().getShell().getDisplay().asyncExec(() -> page.closeEditor(outer, save));
  }

  @Override
  public void dispose() {
    analyzer.dispose();
    problems.connect(null);
    document.dispose();
    super.dispose();
  }
}
