package org.beamstep.views;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** The strip under a picture: symbols with their meanings, flowing over as many rows as needed. */
public final class Legend extends PaintedCanvas {
  /** A text, perhaps after a symbol. */
  public record Item(@Nullable Symbol symbol, String text) {
    public Item(String text) {
      this(null, text);
    }
  }

  private static final int MARGIN = 6;
  private static final int GAP = 14;

  private final GridData layoutData = new GridData(SWT.FILL, SWT.FILL, true, false);
  private List<Item> items = List.of();
  private int laidOutWidth;
  private int wantedHeight;
  private long doubleClickOver = now();

  /** {@code parent} has a grid layout. */
  public Legend(Composite parent) {
    super(parent, "Legend");
    layoutData.widthHint = 1;
    layoutData.heightHint = 22;
    setLayoutData(layoutData);
    getAccessible()
        .addAccessibleListener(AccessibleListener.getDescriptionAdapter(e -> e.result = text()));
    Display display = getDisplay();
    Listener clicked = event -> doubleClickOver = now() + display.getDoubleClickTime();
    display.addFilter(SWT.MouseDown, clicked);
    addListener(SWT.Dispose, event -> display.removeFilter(SWT.MouseDown, clicked));
  }

  public void show(List<Item> wanted) {
    if (!wanted.equals(items)) {
      items = wanted;
      redraw();
    }
  }

  public void show(String text) {
    show(List.of(new Item(text)));
  }

  public String text() {
    return items.stream().map(Item::text).collect(Collectors.joining("; "));
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    gc.setBackground(getParent().getBackground());
    gc.fillRectangle(getClientArea());
    gc.setFont(font(0.9, SWT.NORMAL));
    int width = getSize().x;
    int textHeight = Ink.lineHeight(gc);
    int rowHeight = Math.max(Symbol.SIZE, textHeight) + 2;
    int lift = (rowHeight - textHeight) / 2;
    int x = MARGIN;
    int y = 2;
    for (Item item : items) {
      Symbol symbol = item.symbol();
      int indent = symbol == null ? 0 : Symbol.SIZE + 5;
      int needed = indent + gc.stringExtent(item.text()).x;
      if (x > MARGIN && x + needed > width - MARGIN) {
        x = MARGIN;
        y += rowHeight;
      }
      if (symbol != null) {
        symbol.paint(gc, x + Symbol.SIZE / 2, y + rowHeight / 2, theme);
      }
      gc.setForeground(theme.text());
      String rest = item.text();
      for (int room = width - MARGIN - x - indent; needed - indent > room; y += rowHeight) {
        int end = rest.lastIndexOf(' ', rest.length() * room / (needed - indent));
        if (end <= 0) {
          break;
        }
        gc.drawString(rest.substring(0, end), x + indent, y + lift, true);
        rest = rest.substring(end + 1);
        needed = indent + gc.stringExtent(rest).x;
      }
      gc.drawString(rest, x + indent, y + lift, true);
      x += needed + GAP;
    }
    askForHeight(y + rowHeight + 2, width);
  }

  /** At one width it only grows, so that the picture above does not jump with every count. */
  private void askForHeight(int height, int width) {
    if (width != laidOutWidth || height > wantedHeight) {
      laidOutWidth = width;
      wantedHeight = height;
      takeHeight();
    }
  }

  private void takeHeight() {
    if (isDisposed() || layoutData.heightHint == wantedHeight) {
      return;
    }
    long left = doubleClickOver - now();
    if (left > 0) {
      // The second click of a double-click must hit the same place as the first.
      getDisplay().timerExec((int) left, this::takeHeight);
    } else {
      layoutData.heightHint = wantedHeight;
      requestLayout();
    }
  }

  private static long now() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
  }
}
