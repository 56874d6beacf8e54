package org.beamstep.sirius.properties;

import java.util.Optional;
import java.util.function.Supplier;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Element;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.SharedScrolledComposite;

/** All parts of a configuration as a tree, beside the problems and the attributes of one. */
final class ConfigurationPage {
  private final FormToolkit toolkit;
  private final Supplier<Optional<Element>> selection;
  private final PartTree tree;
  private final SharedScrolledComposite scroller;
  private final Follower follower = new Follower();

  private @Nullable Adapter adapter;
  private @Nullable Element selected;
  private @Nullable PartForm form;

  ConfigurationPage(Composite parent, FormToolkit toolkit, Supplier<Optional<Element>> selection) {
    this.toolkit = toolkit;
    this.selection = selection;
    Composite page = toolkit.createComposite(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    tree = new PartTree(page, toolkit, this::edit);
    scroller = new SharedScrolledComposite(page, SWT.V_SCROLL) {};
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    toolkit.adapt(scroller);
    GridDataFactory.fillDefaults().grab(true, true).hint(300, 80).applyTo(scroller);
    page.addDisposeListener(event -> follow(null));
  }

  /** Follows the editor's selection. While that stays, so does the part picked in the tree. */
  void showSelection() {
    selection.get().ifPresent(this::show);
  }

  private void show(Element part) {
    if (part != selected) {
      selected = part;
      follow(Parts.adapterOf(part));
      tree.select(part);
    }
  }

  private void edit(Element part) {
    PartForm old = form;
    if (old == null || old.part() != part) {
      if (old != null) {
        old.control().dispose();
      }
      PartForm made = new PartForm(scroller, toolkit, part);
      form = made;
      scroller.setContent(made.control());
      scroller.reflow(true);
    }
  }

  private void follow(@Nullable Adapter next) {
    Adapter old = adapter;
    if (old != next) {
      if (old != null) {
        old.eAdapters().remove(follower);
      }
      if (next != null) {
        next.eAdapters().add(follower);
      }
      adapter = next;
    }
  }

  private void update() {
    if (!scroller.isDisposed()) {
      // A file that was reloaded has new parts behind the same selection.
      showSelection();
      tree.refresh();
      PartForm shown = form;
      if (shown != null && shown.part().eResource() != null) {
        shown.update();
        scroller.reflow(true);
      }
    }
  }

  /** Updates the page once after a burst of changes, from whatever thread they came. */
  @NonNullByDefault({})
  private final class Follower extends EContentAdapter {
    private volatile boolean pending;

    @Override
    public void notifyChanged(Notification change) {
      super.notifyChanged(change);
      if (!pending) {
        pending = true;
        Display.getDefault()
            .asyncExec(
                () -> {
                  pending = false;
                  update();
                });
      }
    }
  }
}
