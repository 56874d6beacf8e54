package org.beamstep.editor;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.Place;
import org.beamstep.editor.color.ColorPage;
import org.beamstep.editor.document.Analyzer;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.Page;
import org.beamstep.editor.memory.MemoryPage;
import org.beamstep.editor.panel.PanelPage;
import org.beamstep.editor.preview.Previewer;
import org.beamstep.editor.source.SourceEditor;
import org.beamstep.editor.timing.TimingPage;
import org.beamstep.editor.windows.WindowsPage;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The default editor of {@code *.display}: graphical pages and forms over one text document. */
public final class LayoutEditor extends MultiPageEditorPart implements IGotoMarker {
  public static final String ID = "org.beamstep.editor.layout";

  private final SourceEditor source = new SourceEditor(this);
  private final DisplayDocument document = source.document();
  private final Analyzer analyzer = source.analyzer();
  private final List<Page> pages = new ArrayList<>();
  private final IPartListener2 activation =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
          // The script, the font or the contents may have changed meanwhile.
          if (part.getPart(false) == LayoutEditor.this) {
            analyzer.request();
          }
        }
      };

  @Override
  protected Composite createPageContainer(Composite parent) {
    Composite frame = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
    new Header(frame, this, document, analyzer);
    Composite container = new Composite(frame, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(container);
    return container;
  }

  @Override
  protected void createPages() {
    Previewer previewer = new Previewer(document, analyzer);
    getContainer().addListener(SWT.Dispose, event -> previewer.dispose());
    add("Windows", new WindowsPage(getContainer(), document, previewer));
    add("Memory", new MemoryPage(getContainer(), document, previewer));
    add("Timing", new TimingPage(getContainer(), document));
    add("Color", new ColorPage(getContainer(), document));
    add("Panel", new PanelPage(getContainer(), document));
    try {
      setPageText(addPage(source, getEditorInput()), "Source");
    } catch (PartInitException e) {
      throw new IllegalStateException("cannot open " + getEditorInput().getName(), e);
    }
    document.addListener(this::refresh);
    document.onDraft(() -> firePropertyChange(PROP_DIRTY));
    followInput();
    getSite().getPage().addPartListener(activation);
    if (!document.parses()) {
      setActivePage(pages.size());
      analyzer.once(
          analysis ->
              analysis.problems().stream()
                  .findFirst()
                  .ifPresent(problem -> source.reveal(problem.place())));
    }
  }

  /** Shows the page with a title, such as "Timing". */
  public void showPage(String title) {
    for (int page = 0; page < getPageCount(); page++) {
      if (getPageText(page).equals(title)) {
        setActivePage(page);
      }
    }
  }

  /** The title of the page in front. */
  public String shownPage() {
    return getPageText(getActivePage());
  }

  /** Shows an element on its own page, or in the text while Source is in front. */
  void show(EObject element, Place place) {
    document.select(element);
    if (getActivePage() == pages.size()) {
      source.reveal(place);
    } else {
      pages.stream()
          .filter(page -> page.shows(element))
          .findFirst()
          .ifPresent(page -> setActivePage(pages.indexOf(page)));
    }
  }

  void showInSource(Place place) {
    setActivePage(pages.size());
    source.reveal(place);
  }

  @Override
  public void gotoMarker(IMarker marker) {
    setActivePage(pages.size());
    IDE.gotoMarker(source, marker);
  }

  @Override
  protected void pageChange(int index) {
    document.flush();
    if (index < pages.size()) {
      pages.get(index).refresh();
    }
    super.pageChange(index);
  }

  @Override
  public void setFocus() {
    int index = getActivePage();
    if (index < 0 || index >= pages.size() || !pages.get(index).restoreFocus()) {
      super.setFocus();
    }
  }

  @Override
  public boolean isDirty() {
    return document.hasDraft() || super.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    document.flush();
    // The text editor begins a task twice when it has to ask, which the status line refuses.
    IProgressMonitor own = new NullProgressMonitor();
    source.doSave(own);
    monitor.setCanceled(own.isCanceled());
  }

  @Override
  public void doSaveAs() {
    document.flush();
    source.doSaveAs();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  /** The text editor's input changes with Save As, and when the file is renamed or moved. */
  @Override
  protected void handlePropertyChange(int property) {
    if (property == PROP_INPUT && getPageCount() > pages.size()) {
      followInput();
    }
    super.handlePropertyChange(property);
  }

  /** Being found as the text editor makes that one check the disk when this is activated. */
  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IContentOutlinePage.class) {
      return type.cast(new Outline(this, document));
    }
    if (type == IGotoMarker.class) {
      return type.cast(this);
    }
    return type == ITextEditor.class || type == AbstractTextEditor.class
        ? type.cast(source)
        : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (getSite() != null) {
      getSite().getPage().removePartListener(activation);
    }
    super.dispose();
  }

  private void add(String title, Page page) {
    pages.add(page);
    setPageText(addPage(page.control()), title);
  }

  private void followInput() {
    setInput(source.getEditorInput());
    setPartName(getEditorInput().getName());
    source.connect();
  }

  private void refresh() {
    int index = getActivePage();
    if (index >= 0 && index < pages.size()) {
      pages.get(index).refresh();
    }
  }
}
