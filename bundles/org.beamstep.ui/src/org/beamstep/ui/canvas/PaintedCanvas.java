package org.beamstep.ui.canvas;

import java.util.Objects;
import org.beamstep.ui.Theme;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A canvas that paints itself in the theme's colors, takes the focus and has hovers. */
public abstract class PaintedCanvas extends Canvas {
  private final ResourceManager resources = JFaceResources.managerFor(this);
  private final String title;
  private @Nullable Point hovered;

  /** Screen readers announce the canvas as {@code name}. */
  protected PaintedCanvas(Composite parent, String name) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    title = name;
    getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(e -> e.result = name));
    addListener(SWT.Paint, event -> paintAll(event.gc));
    addListener(SWT.MouseHover, event -> hover(new Point(event.x, event.y)));
    addListener(
        SWT.MouseMove, event -> hover(hovered == null ? null : new Point(event.x, event.y)));
    for (int type :
        new int[] {
          SWT.MouseExit, SWT.MouseDown, SWT.MouseVerticalWheel, SWT.KeyDown, SWT.MenuDetect
        }) {
      addListener(type, event -> hover(null));
    }
    addListener(SWT.MouseDown, event -> setFocus());
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.KeyDown, event -> event.doit = !keyPressed(event));
    addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  public String title() {
    return title;
  }

  /** Paints over the theme's background. */
  protected abstract void paint(GC gc, Theme theme);

  /** The hover for a pixel, if it has one. */
  protected @Nullable String hoverAt(int x, int y) {
    return null;
  }

  /** Returns whether the key was used. */
  protected boolean keyPressed(Event event) {
    return false;
  }

  /** The canvas's font at another size, in an SWT style. The canvas disposes it. */
  public Font font(double factor, int style) {
    int points = (int) Math.round(getFont().getFontData()[0].getHeight() * factor);
    return resources.get(
        FontDescriptor.createFrom(getFont()).setHeight(Math.max(1, points)).setStyle(style));
  }

  public Font smallFont() {
    return font(0.8, SWT.NORMAL);
  }

  private void hover(@Nullable Point at) {
    hovered = at;
    String text = at == null ? null : hoverAt(at.x, at.y);
    // SWT takes a single ampersand for a mnemonic.
    String escaped = text == null ? null : text.replace("&", "&&");
    if (!Objects.equals(escaped, getToolTipText())) {
      setToolTipText(escaped);
    }
  }

  private void paintAll(GC gc) {
    Theme theme = Theme.of(this);
    gc.setBackground(theme.background());
    gc.fillRectangle(getClientArea());
    gc.setForeground(theme.text());
    gc.setAntialias(SWT.ON);
    paint(gc, theme);
    // What is under a resting pointer changes with a step.
    hover(hovered);
  }
}
