package org.beamstep.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.model.display.Adapter;
import org.beamstep.ui.Actions;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** A page's tool bar. Its editing actions are also the context menu of the page's canvases. */
public final class Tools {
  private final Page page;
  private final ToolBarManager bar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
  private final List<IAction> edits = new ArrayList<>();

  public Tools(Page page, Composite parent) {
    this.page = page;
    ToolBar control = bar.createControl(parent);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(control);
    // The manager disposes its control, which must not happen while that is being disposed.
    parent.addListener(SWT.Dispose, event -> bar.dispose());
  }

  /** An item that shows its text beside its icon. */
  public static IContributionItem labelled(IAction action) {
    ActionContributionItem item = new ActionContributionItem(action);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    return item;
  }

  public void add(IAction action) {
    add(action, adapter -> true);
  }

  public void add(IAction action, Predicate<Adapter> enabled) {
    edits.add(action);
    bar.add(action);
    bar.update(true);
    page.onRefresh(() -> action.setEnabled(page.document().model().filter(enabled).isPresent()));
  }

  /** Deletes the selected element, if it is of one of the types. */
  public void addDelete(List<Class<? extends EObject>> types) {
    DisplayDocument document = page.document();
    IAction delete = Actions.push("Delete", () -> document.edit(EObject.class, EcoreUtil::remove));
    delete.setImageDescriptor(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_TOOL_DELETE));
    add(delete, adapter -> types.stream().anyMatch(type -> document.selected(type).isPresent()));
  }

  /** A group of actions that change the view and not the model. */
  public void addGroup(List<IAction> actions) {
    bar.add(new Separator());
    actions.forEach(bar::add);
    bar.update(true);
  }

  public void addMenuTo(Control control) {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        manager -> {
          page.refresh();
          edits.forEach(manager::add);
        });
    control.setMenu(menu.createContextMenu(control));
    control.addListener(SWT.Dispose, event -> menu.dispose());
  }
}
