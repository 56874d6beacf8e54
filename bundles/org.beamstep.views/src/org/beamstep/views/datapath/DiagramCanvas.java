package org.beamstep.views.datapath;

import java.util.stream.Collectors;
import org.beamstep.base.Rect;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** Paints a diagram at the size that the view allows. */
final class DiagramCanvas extends ZoomCanvas {
  private static final int ARROW = 6;
  private static final int SWATCH = 10;

  private Diagram diagram = new Diagram();

  DiagramCanvas(Composite parent) {
    super(parent, "Data path");
    setGrid(Diagram.WIDTH, Diagram.HEIGHT, 1);
    setMargin(6);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getDescriptionAdapter(
                event ->
                    event.result =
                        diagram.blocks.stream()
                            .map(block -> block.title() + " " + block.value())
                            .collect(Collectors.joining("; "))));
  }

  void show(Diagram wanted) {
    diagram = wanted;
    redraw();
  }

  @Override
  protected boolean selectsCells() {
    return false;
  }

  @Override
  protected @Nullable String describe(int column, int row) {
    for (Block block : diagram.blocks) {
      if (block.bounds().contains(column, row)) {
        return block.help();
      }
    }
    return null;
  }

  @Override
  protected void paintGrid(GC gc, Projection sheet, Theme theme) {
    gc.setBackground(theme.background());
    gc.fillRectangle(getClientArea());
    for (Wire wire : diagram.wires) {
      paintWire(gc, sheet, wire, theme);
    }
    gc.setFont(fontOfHeight(10.5 * sheet.cellSize(), SWT.NORMAL));
    gc.setForeground(theme.text());
    diagram.notes.forEach((at, text) -> gc.drawString(text, sheet.x(at.x), sheet.y(at.y), true));
    for (Block block : diagram.blocks) {
      paintBox(gc, sheet, block, theme);
    }
    gc.setFont(fontOfHeight(12 * sheet.cellSize(), SWT.BOLD));
    for (Block block : diagram.blocks) {
      Rectangle line = half(sheet, block, 1);
      if (block.rgb() != Block.NO_COLOR) {
        int size = (int) (SWATCH * sheet.cellSize());
        Rectangle swatch =
            new Rectangle(line.x + size / 2, line.y + (line.height - size) / 2, size, size);
        gc.setBackground(Rgb.color(block.rgb()));
        gc.fillRectangle(swatch);
        Ink.frame(gc, swatch, theme.muted(), 1);
        line.x += size / 2;
      }
      gc.setForeground(block.light() == Light.OFF ? theme.muted() : theme.text());
      Ink.centered(gc, block.value(), line);
    }
  }

  /** The boxes have fixed sizes, so the text is measured in pixels and not in the user's points. */
  private Font fontOfHeight(double pixels, int style) {
    double points = pixels * 72 / getDisplay().getDPI().y;
    return font(points / getFont().getFontData()[0].getHeight(), style);
  }

  private static void paintBox(GC gc, Projection sheet, Block block, Theme theme) {
    Rectangle box = sheet.bounds(block.bounds());
    boolean lit = block.light() != Light.OFF;
    Color color = block.light().color(theme);
    gc.setBackground(color);
    gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 8, 8);
    Rectangle inner = Ink.grow(box, -1);
    gc.setBackground(lit ? theme.tint(color) : theme.surface());
    gc.fillRoundRectangle(inner.x, inner.y, inner.width, inner.height, 6, 6);
    gc.setForeground(lit ? theme.text() : theme.muted());
    Ink.centered(gc, block.title(), half(sheet, block, 0));
  }

  /** The line of the title (0) or of the value (1). */
  private static Rectangle half(Projection sheet, Block block, int index) {
    Rect bounds = block.bounds();
    return sheet.bounds(
        new Rect(
            bounds.x(), bounds.y() + bounds.height() / 2 + 14 * (index - 1), bounds.width(), 14));
  }

  private static void paintWire(GC gc, Projection sheet, Wire wire, Theme theme) {
    gc.setBackground(wire.light().color(theme));
    int thickness = wire.light() == Light.OFF ? 1 : 2;
    int[] points = wire.points();
    for (int i = 2; i < points.length; i += 2) {
      int x0 = sheet.x(points[i - 2]);
      int y0 = sheet.y(points[i - 1]);
      int x = sheet.x(points[i]);
      int y = sheet.y(points[i + 1]);
      if (i == points.length - 2) {
        int dx = Integer.signum(x - x0) * ARROW;
        int dy = Integer.signum(y - y0) * ARROW;
        int across = dy * 2 / 3;
        int down = dx * 2 / 3;
        gc.fillPolygon(
            new int[] {x, y, x - dx + across, y - dy + down, x - dx - across, y - dy - down});
        x -= dx;
        y -= dy;
      }
      gc.fillRectangle(
          Math.min(x, x0) - 1,
          Math.min(y, y0) - 1,
          Math.abs(x - x0) + thickness,
          Math.abs(y - y0) + thickness);
    }
  }
}
