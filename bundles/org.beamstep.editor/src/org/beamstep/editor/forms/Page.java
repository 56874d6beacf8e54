package org.beamstep.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.model.display.Adapter;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** One page of the editor, other than Source: controls that are refreshed from the model. */
public abstract class Page {
  private static final int MARGIN = 8;
  private static final int SECTION_GAP = 10;

  private final DisplayDocument document;
  private final Composite root;
  private final List<Runnable> refreshers = new ArrayList<>();

  private @Nullable Control focused;

  protected Page(Composite parent, DisplayDocument document) {
    this.document = document;
    root = new Composite(parent, SWT.NONE);
    root.setLayout(new FillLayout());
  }

  /** Whether this is the page on which an element is edited. */
  public abstract boolean shows(EObject element);

  public final Composite control() {
    return root;
  }

  public final DisplayDocument document() {
    return document;
  }

  /** Gives the focus to the control that had it last; returns whether it took it. */
  public final boolean restoreFocus() {
    Control last = focused;
    return last != null && last.setFocus();
  }

  /** Names the control that has the focus when the page first shows. */
  protected final void focusFirst(Control control) {
    focused = control;
  }

  private void trackFocus(Control control) {
    if (control instanceof Composite composite) {
      Stream.of(composite.getChildren()).forEach(this::trackFocus);
    }
    control.addListener(SWT.FocusIn, event -> focused = control);
  }

  /** Refreshers run in the order in which they were added. */
  public final void onRefresh(Runnable refresher) {
    refreshers.add(refresher);
  }

  public final void refresh() {
    root.setEnabled(document.model().isPresent());
    refreshers.forEach(Runnable::run);
  }

  public final Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  protected final Form form(Composite parent, String heading, Subject subject, int fieldsInRow) {
    return new Form(this, parent, heading, subject, fieldsInRow);
  }

  /** A check box that adds or removes a part of the adapter. */
  protected final void presence(
      Composite parent, String text, EReference part, Consumer<Adapter> creation) {
    Button box = new Button(parent, SWT.CHECK);
    box.setText(text);
    box.addListener(
        SWT.Selection,
        event -> document.edit(box.getSelection() ? creation : adapter -> adapter.eUnset(part)));
    onRefresh(
        () ->
            box.setSelection(document.model().filter(adapter -> adapter.eIsSet(part)).isPresent()));
  }

  /** A wrapping text that follows the model. */
  protected final Label note(Composite parent, Function<Adapter, String> text) {
    Label label = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    onRefresh(
        () -> {
          String wanted = document.model().map(text).orElse("");
          if (!wanted.equals(label.getText())) {
            label.setText(wanted);
            label.requestLayout();
          }
        });
    return label;
  }

  /**
   * Splits the page into a picture on the left and forms, which scroll, on the right.
   *
   * @param pictureShare of the width, in percent
   */
  protected final void split(
      int pictureShare, Consumer<Composite> picture, Consumer<Composite> forms) {
    SashForm sash = new SashForm(root, SWT.HORIZONTAL);
    picture.accept(column(sash, MARGIN / 2));
    ScrolledComposite scroller = new ScrolledComposite(sash, SWT.V_SCROLL | SWT.H_SCROLL);
    Composite content = column(scroller, SECTION_GAP);
    forms.accept(content);
    scroller.setContent(content);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(
        SWT.Resize,
        event -> {
          int least = content.computeSize(SWT.DEFAULT, SWT.DEFAULT).x * 3 / 4;
          scroller.setMinSize(
              least,
              content.computeSize(Math.max(least, scroller.getClientArea().width), SWT.DEFAULT).y);
        });
    trackFocus(sash);
    sash.setWeights(pictureShare, 100 - pictureShare);
  }

  private static Composite column(Composite parent, int gap) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN / 2).spacing(0, gap).applyTo(column);
    return column;
  }
}
