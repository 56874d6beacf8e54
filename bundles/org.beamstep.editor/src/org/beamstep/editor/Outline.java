package org.beamstep.editor;

import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.EditorIcons;
import org.beamstep.model.edit.ElementLabels;
import org.beamstep.model.markup.Markup;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The configuration as a tree, whose selection follows and leads the editor's. */
final class Outline extends ContentOutlinePage {
  private final LayoutEditor editor;
  private final DisplayDocument document;
  private final Runnable refresher = this::refresh;
  private boolean refreshing;

  Outline(LayoutEditor editor, DisplayDocument document) {
    this.editor = editor;
    this.document = document;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setComparer(new SamePlace());
    tree.setContentProvider(new Children());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            element -> new ElementLabels().getText(element),
            element -> EditorIcons.imageOf((EObject) element)));
    document.addListener(refresher);
    refresh();
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!refreshing
        && event.getStructuredSelection().getFirstElement() instanceof EObject element) {
      editor.show(element, Markup.placeOf(element, null));
    }
  }

  @Override
  public void dispose() {
    document.removeListener(refresher);
    super.dispose();
  }

  /** While the text does not parse, the last tree stays. */
  private void refresh() {
    TreeViewer tree = getTreeViewer();
    refreshing = true;
    document
        .model()
        .ifPresent(
            adapter -> {
              if (tree.getInput() != adapter) {
                Object[] expanded = tree.getExpandedElements();
                tree.setInput(adapter);
                tree.setExpandedElements(expanded);
              }
              tree.setSelection(
                  new StructuredSelection(document.selected().stream().toList()), true);
            });
    refreshing = false;
  }

  /** Every change makes a new model; elements at the same place in two of them are one row. */
  private static final class SamePlace implements IElementComparer {
    @Override
    public boolean equals(Object one, Object other) {
      return key(one).equals(key(other));
    }

    @Override
    public int hashCode(Object element) {
      return key(element).hashCode();
    }

    private static Object key(Object element) {
      return element instanceof EObject part
          ? EcoreUtil.getRelativeURIFragmentPath(null, part)
          : element;
    }
  }

  private static final class Children implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object parent) {
      return ((EObject) parent).eContents().toArray();
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return ((EObject) element).eContainer();
    }

    @Override
    public boolean hasChildren(Object element) {
      return !((EObject) element).eContents().isEmpty();
    }
  }
}
