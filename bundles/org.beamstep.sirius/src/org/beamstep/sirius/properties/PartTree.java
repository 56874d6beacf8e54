package org.beamstep.sirius.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Element;
import org.beamstep.model.display.Timing;
import org.beamstep.model.edit.ElementLabels;
import org.beamstep.sirius.services.Addition;
import org.beamstep.sirius.services.Tools;
import org.beamstep.sirius.session.Edits;
import org.beamstep.sirius.session.Selections;
import org.beamstep.ui.Actions;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The tree of a configuration's parts, with buttons that add and remove those that have no box. */
final class PartTree {
  private final TreeViewer viewer;
  private final Button remove;

  PartTree(Composite parent, FormToolkit toolkit, Consumer<Element> picked) {
    Composite column = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(column);
    GridDataFactory.fillDefaults().grab(false, true).applyTo(column);
    viewer = new TreeViewer(toolkit.createTree(column, SWT.SINGLE | SWT.BORDER));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(240, 60)
        .applyTo(viewer.getTree());
    viewer.setContentProvider(new Contents());
    viewer.setLabelProvider(
        labels(new LocalResourceManager(JFaceResources.getResources(), column)));

    Button add = toolkit.createButton(column, "Add...", SWT.PUSH);
    MenuManager additions = new MenuManager();
    additions.setRemoveAllWhenShown(true);
    additions.addMenuListener(
        menu ->
            part()
                .ifPresent(
                    part ->
                        Addition.offeredFor(Parts.adapterOf(part))
                            .forEach(addition -> menu.add(action(part, addition)))));
    Menu menu = additions.createContextMenu(add);
    add.addListener(
        SWT.Selection,
        event -> {
          menu.setLocation(add.toDisplay(0, add.getSize().y));
          menu.setVisible(true);
        });
    remove = toolkit.createButton(column, "Remove", SWT.PUSH);
    remove.addListener(
        SWT.Selection,
        event ->
            part()
                .ifPresent(
                    part -> Edits.apply(part, "Remove", () -> new Tools().deletePart(part))));
    viewer.addSelectionChangedListener(
        event ->
            part()
                .ifPresent(
                    part -> {
                      remove.setEnabled(!(part instanceof Adapter || part instanceof Timing));
                      picked.accept(part);
                    }));
  }

  void select(Element part) {
    List<Adapter> root = List.of(Parts.adapterOf(part));
    if (!root.equals(viewer.getInput())) {
      viewer.setInput(root);
      viewer.expandToLevel(2);
    }
    viewer.setSelection(new StructuredSelection(part), true);
  }

  /** After a removal, falls back to the whole configuration. */
  void refresh() {
    viewer.refresh();
    if (part().isEmpty() && viewer.getInput() instanceof List<?> root) {
      viewer.setSelection(new StructuredSelection(root), true);
    }
  }

  private Optional<Element> part() {
    return Selections.first(viewer.getStructuredSelection());
  }

  private IAction action(Element context, Addition addition) {
    return Actions.push(
        addition.label(),
        () -> {
          List<Element> added = new ArrayList<>();
          Edits.apply(context, "Add " + addition.label(), () -> added.add(addition.add().get()));
          viewer.refresh();
          added.forEach(this::select);
        });
  }

  private static LabelProvider labels(ResourceManager images) {
    ElementLabels labels = new ElementLabels();
    return LabelProvider.createTextImageProvider(
        labels::getText,
        part ->
            images.create(
                ImageDescriptor.createFromURI(
                    java.net.URI.create(labels.getImage(part).toString()))));
  }

  @NonNullByDefault({})
  private static final class Contents implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object root) {
      return ((List<?>) root).toArray();
    }

    @Override
    public Object[] getChildren(Object part) {
      return ((EObject) part).eContents().toArray();
    }

    @Override
    public Object getParent(Object part) {
      return part instanceof EObject child ? child.eContainer() : null;
    }

    @Override
    public boolean hasChildren(Object part) {
      return !((EObject) part).eContents().isEmpty();
    }
  }
}
