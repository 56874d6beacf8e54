package org.beamstep.editor.color;

import java.util.Optional;
import java.util.stream.IntStream;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.Page;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.PaletteEntry;
import org.beamstep.model.display.Window;
import org.beamstep.model.edit.ElementLabels;
import org.beamstep.model.ops.PaletteOps;
import org.beamstep.model.spec.ColorSpec;
import org.beamstep.sim.color.ColorPath;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The palette at reset, 16 entries to a row, with a line where a window's range starts. */
public final class PaletteGrid extends PaintedCanvas {
  private static final int SIDE = 16;
  private static final int MARGIN = 6;

  private final Page page;
  private final DisplayDocument document;
  private int index;

  PaletteGrid(Composite parent, Page page) {
    super(parent, "Palette");
    this.page = page;
    document = page.document();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(this);
    addListener(SWT.MouseDown, event -> indexAt(event.x, event.y).ifPresent(this::select));
    addListener(
        SWT.MouseDoubleClick, event -> indexAt(event.x, event.y).ifPresent(clicked -> choose()));
    page.onRefresh(
        () -> {
          document
              .selected(PaletteEntry.class)
              .ifPresent(entry -> index = Math.floorMod(entry.getIndex(), ColorSpec.PALETTE_SIZE));
          redraw();
        });
  }

  /** The pixels of an entry. */
  public Rectangle cell(int entry) {
    int left = MARGIN + labelWidth();
    double width = (getSize().x - left - MARGIN) / (double) SIDE;
    double height = (getSize().y - 2 * MARGIN) / (double) SIDE;
    return new Projection(SIDE, SIDE, width, height, left, MARGIN)
        .bounds(entry % SIDE, entry / SIDE);
  }

  int index() {
    return index;
  }

  Optional<PaletteEntry> entry(Adapter adapter) {
    return PaletteOps.entry(adapter, index);
  }

  /** The selected entry, which is added with the color that it has now if it is not set. */
  PaletteEntry define(Adapter adapter) {
    return entry(adapter)
        .orElseGet(
            () ->
                PaletteOps.set(
                    adapter, index, new ColorPath(Specs.color(adapter)).entryRgb(index)));
  }

  /** An index, and whose color it is. */
  String describe(Adapter adapter, int entry) {
    return entry
        + owner(adapter, entry)
            .map(window -> " of " + new ElementLabels().getText(window))
            .orElse("");
  }

  void choose() {
    document.flush();
    document
        .model()
        .ifPresent(
            adapter -> {
              ColorSpec spec = Specs.color(adapter);
              ColorDialog dialog = new ColorDialog(getShell());
              dialog.setText("Palette Entry " + index);
              dialog.setRGB(
                  Rgb.color(spec.entries().getOrDefault(index, new ColorPath(spec).entryRgb(index)))
                      .getRGB());
              RGB chosen = dialog.open();
              if (chosen != null) {
                document.create(model -> PaletteOps.set(model, index, Rgb.of(new Color(chosen))));
              }
            });
  }

  void clear() {
    document.edit(adapter -> PaletteOps.remove(adapter, index));
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    document
        .model()
        .ifPresent(
            adapter -> {
              ColorSpec spec = Specs.color(adapter);
              ColorPath colors = new ColorPath(spec);
              gc.setFont(font(0.85, SWT.NORMAL));
              for (int entry = 0; entry < ColorSpec.PALETTE_SIZE; entry++) {
                Rectangle cell = cell(entry);
                int rgb = colors.entryRgb(entry);
                boolean unused = rgb == Rgb.BLACK && !spec.entries().containsKey(entry);
                gc.setBackground(unused ? theme.surface() : Rgb.color(rgb));
                gc.fillRectangle(cell.x, cell.y, cell.width - 1, cell.height - 1);
                if (!spec.entries().containsKey(entry)) {
                  gc.setBackground(theme.muted());
                  gc.fillRectangle(cell.x + cell.width / 2 - 1, cell.y + cell.height / 2 - 1, 2, 2);
                }
                if (entry % SIDE == 0) {
                  gc.setForeground(theme.muted());
                  Ink.centered(
                      gc,
                      Integer.toString(entry),
                      new Rectangle(MARGIN, cell.y, labelWidth(), cell.height));
                }
              }
              if (PaletteOps.colorsWindows(adapter)) {
                adapter.getWindows().forEach(window -> bracket(gc, theme, window));
              }
              Ink.halo(gc, cell(index), isFocusControl() ? theme.accent() : theme.muted());
            });
    Ink.frame(gc, getClientArea(), theme.line(), 1);
  }

  @Override
  protected @Nullable String hoverAt(int x, int y) {
    return document
        .model()
        .flatMap(
            adapter ->
                indexAt(x, y)
                    .map(
                        entry ->
                            "Entry "
                                + describe(adapter, entry)
                                + ": "
                                + PaletteOps.entry(adapter, entry)
                                    .map(PaletteEntry::getRgb)
                                    .orElse("not set")))
        .orElse(null);
  }

  @Override
  protected boolean keyPressed(Event event) {
    Point arrow = ZoomCanvas.arrow(event);
    if (arrow != null) {
      select(Math.floorMod(index + arrow.x + arrow.y * SIDE, ColorSpec.PALETTE_SIZE));
    } else if (event.character == SWT.CR) {
      choose();
    } else if (event.keyCode == SWT.DEL) {
      clear();
    } else {
      return false;
    }
    return true;
  }

  private void bracket(GC gc, Theme theme, Window window) {
    if (window.getMin() >= 0 && window.getMin() < ColorSpec.PALETTE_SIZE) {
      Rectangle first = cell(window.getMin());
      gc.setBackground(theme.background());
      gc.fillRectangle(first.x - 3, first.y, 5, first.height - 1);
      gc.setBackground(theme.text());
      gc.fillRectangle(first.x - 2, first.y, 3, first.height - 1);
    }
  }

  private void select(int entry) {
    document.flush();
    index = entry;
    document.select(document.model().flatMap(this::entry));
    page.refresh();
  }

  private Optional<Integer> indexAt(int x, int y) {
    return IntStream.range(0, ColorSpec.PALETTE_SIZE)
        .boxed()
        .filter(entry -> cell(entry).contains(x, y))
        .findFirst();
  }

  private int labelWidth() {
    return 3 * getFont().getFontData()[0].getHeight();
  }

  private static Optional<Window> owner(Adapter adapter, int entry) {
    return adapter.getWindows().stream()
        .filter(
            window ->
                PaletteOps.colorsWindows(adapter)
                    && window.getMin() <= entry
                    && entry <= window.getMax())
        .findFirst();
  }
}
