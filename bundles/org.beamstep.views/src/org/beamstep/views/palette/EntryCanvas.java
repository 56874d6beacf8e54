package org.beamstep.views.palette;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.beamstep.base.Numbers;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.ColorSpec;
import org.beamstep.model.spec.FontSpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.write.Reasons;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The entries in rows, with a bar and a name under each window's range. */
final class EntryCanvas extends ColorCanvas {
  private static final int SIZE = ColorSpec.PALETTE_SIZE;
  private static final int NUMBERS = 30;
  private static final int BAND = 15;

  private final Runnable selectionChanged;
  private int selected;

  EntryCanvas(Composite parent, Machine machine, Runnable selectionChanged) {
    super(parent, "Palette entries", machine);
    this.selectionChanged = selectionChanged;
    addListener(SWT.MouseDown, event -> select(entryAt(event.x, event.y)));
  }

  /** The entry under the beam; -1 in blanking. */
  static int beingRead(Machine machine) {
    return machine.scan().de() ? machine.colors().paletteAddress(machine.scan().colorValue()) : -1;
  }

  int selected() {
    return selected;
  }

  String describe(int index) {
    AdapterSpec spec = machine().spec();
    return "Entry "
        + index
        + " is "
        + Numbers.formatRgb(machine().colors().entryRgb(index))
        + (valuesAreIndexes() ? " and " + Reasons.owner(index, spec) : "");
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    Projection grid = grid();
    gc.setFont(smallFont());
    for (int row = 0; row < grid.rows(); row++) {
      int first = row * grid.columns();
      Rectangle box = swatch(grid, first);
      gc.setBackground(theme.line());
      gc.fillRectangle(box.x - 1, box.y - 1, grid.x(grid.columns()) - box.x + 1, box.height + 2);
      if (grid.cellHeight() >= 12 || row % 2 == 0) {
        gc.setForeground(theme.muted());
        Ink.centered(gc, Integer.toString(first), new Rectangle(0, box.y, NUMBERS, box.height));
      }
    }
    for (int index = 0; index < SIZE; index++) {
      gc.setBackground(Rgb.color(machine().colors().entryRgb(index)));
      gc.fillRectangle(swatch(grid, index));
    }
    FontSpec font = machine().spec().font();
    if (font != null) {
      paintRange(gc, grid, font.foreground(), font.foreground(), "text", theme.muted());
      paintRange(gc, grid, font.background(), font.background(), "back", theme.muted());
    } else if (valuesAreIndexes()) {
      for (WindowSpec window : machine().layout().windows()) {
        boolean task = window == machine().window();
        gc.setFont(font(0.8, task ? SWT.BOLD : SWT.NORMAL));
        double room = (window.max() - window.min() + 1) * grid.cellWidth() - 4;
        String text =
            gc.stringExtent(Words.window(window)).x < room ? Words.window(window) : window.name();
        paintRange(
            gc, grid, window.min(), window.max(), text, task ? theme.accent() : theme.muted());
      }
    }
    Ink.halo(gc, swatch(grid, selected), isFocusControl() ? theme.accent() : theme.muted());
    int read = beingRead(machine());
    if (read >= 0) {
      Rectangle box = swatch(grid, read);
      Symbol.BEAM.paint(gc, box.x + box.width / 2, box.y + box.height / 2, theme);
    }
  }

  @Override
  protected @Nullable String hoverAt(int x, int y) {
    int index = entryAt(x, y);
    return index < 0 ? null : describe(index);
  }

  @Override
  protected boolean keyPressed(Event event) {
    Point arrow = ZoomCanvas.arrow(event);
    if (arrow != null) {
      select(selected + arrow.x + arrow.y * grid().columns());
    }
    return arrow != null;
  }

  /** Otherwise the windows own character codes or 16-bit words, and not entries. */
  private boolean valuesAreIndexes() {
    return machine().spec().color().cellBits() == 8 && machine().spec().font() == null;
  }

  private int band() {
    return machine().spec().color().cellBits() == 8 ? BAND : 0;
  }

  private void paintRange(GC gc, Projection grid, int min, int max, String text, Color color) {
    boolean named = false;
    for (int from = min, to; from <= max; from = to + 1) {
      to = Math.min(max, (from / grid.columns() + 1) * grid.columns() - 1);
      Rectangle bar = swatch(grid, from).union(swatch(grid, to));
      int y = bar.y + bar.height + 2;
      gc.setBackground(color);
      gc.fillRectangle(bar.x, y, bar.width, 2);
      gc.fillRectangle(bar.x, y, from == min ? 1 : 0, 7);
      gc.fillRectangle(bar.x + bar.width - 1, y, to == max ? 1 : 0, 7);
      if (!named && (to == max || gc.stringExtent(text).x < bar.width - 4)) {
        gc.setForeground(color);
        gc.drawString(Ink.elided(gc, text, bar.width - 3), bar.x + 3, y, true);
        named = true;
      }
    }
  }

  /** Of 16, 32 and 64 columns, whichever gives the squarest swatches. */
  private Projection grid() {
    double width = Math.max(1, getSize().x - NUMBERS - MARGIN);
    double height = Math.max(1, getSize().y - MARGIN);
    return IntStream.of(16, 32, 64)
        .mapToObj(
            n ->
                new Projection(
                    n, SIZE / n, width / n, Math.min(60, height * n / SIZE), NUMBERS, MARGIN - 2))
        .max(
            Comparator.comparingDouble(
                grid -> Math.min(grid.cellWidth(), grid.cellHeight() - band())))
        .orElseThrow();
  }

  private Rectangle swatch(Projection grid, int index) {
    Rectangle cell = grid.bounds(index % grid.columns(), index / grid.columns());
    return new Rectangle(
        cell.x, cell.y, Math.max(1, cell.width - 1), Math.max(2, cell.height - band() - 1));
  }

  private int entryAt(int x, int y) {
    Projection grid = grid();
    return grid.grid().contains(grid.column(x), grid.row(y))
        ? grid.row(y) * grid.columns() + grid.column(x)
        : -1;
  }

  private void select(int index) {
    if (index >= 0 && index < SIZE) {
      selected = index;
      selectionChanged.run();
      redraw();
    }
  }
}
