package org.beamstep.io.ui;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * Rows of a label, a field and perhaps a button, which all report their changes to one listener.
 */
public final class Form {
  private static final int FIELD_WIDTH = 300;

  private final Composite body;
  private final Runnable changed;

  public Form(Composite parent, Runnable changed) {
    this.changed = changed;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(body);
  }

  public Composite body() {
    return body;
  }

  public Text text(String label, String hint) {
    label(label);
    return field(hint, 2);
  }

  /** A field for pasted text, which Tab still leaves. */
  public Text lines(String label) {
    label(label);
    Text text = new Text(body, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    text.addListener(SWT.Modify, event -> changed.run());
    text.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(FIELD_WIDTH, 3 * text.getLineHeight())
        .applyTo(text);
    return text;
  }

  public Combo choice(String label, int style, Stream<String> items) {
    label(label);
    Combo combo = new Combo(body, style);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Modify, event -> changed.run());
    fill(combo, 2);
    return combo;
  }

  public Button check(String label, int columns) {
    Button button = new Button(body, SWT.CHECK);
    button.setText(label);
    button.addListener(SWT.Selection, event -> changed.run());
    GridDataFactory.swtDefaults().span(columns, 1).applyTo(button);
    return button;
  }

  public Text path(String label, String hint, Browse browse) {
    label(label);
    return path(hint, browse);
  }

  /** A field for a path, after a label or check box that the caller made. */
  public Text path(String hint, Browse browse) {
    Text text = field(hint, 1);
    button("Browse...", () -> browse.open(text));
    return text;
  }

  public void button(String label, Runnable action) {
    Button button = new Button(body, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().applyTo(button);
  }

  public void label(String text) {
    new Label(body, SWT.NONE).setText(text);
  }

  public void separator() {
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
  }

  public Text field(String hint, int columns) {
    Text text = new Text(body, SWT.BORDER);
    text.setMessage(hint);
    text.addListener(SWT.Modify, event -> changed.run());
    fill(text, columns);
    return text;
  }

  /** The controls that were added after one, so that they can be hidden together. */
  public List<Control> since(Control last) {
    List<Control> all = List.of(body.getChildren());
    return all.subList(all.indexOf(last) + 1, all.size());
  }

  public static void show(List<Control> controls, boolean shown) {
    for (Control control : controls) {
      if (control.getLayoutData() == null) {
        control.setLayoutData(new GridData());
      }
      ((GridData) control.getLayoutData()).exclude = !shown;
      control.setVisible(shown);
      control.requestLayout();
    }
  }

  /** Makes the dialog higher if rows that were hidden need it. */
  public void makeRoom() {
    Point size = body.getSize();
    int missing = body.computeSize(size.x, SWT.DEFAULT, true).y - size.y;
    if (body.isVisible() && missing > 0) {
      Shell shell = body.getShell();
      shell.setSize(shell.getSize().x, shell.getSize().y + missing);
    }
  }

  private static void fill(Control control, int columns) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(control);
  }
}
