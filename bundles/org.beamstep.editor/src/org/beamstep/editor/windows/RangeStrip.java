package org.beamstep.editor.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamstep.base.Limits;
import org.beamstep.editor.boxes.Marks;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.Page;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Window;
import org.beamstep.model.edit.ElementLabels;
import org.beamstep.model.ops.RangeOps;
import org.beamstep.sim.color.ColorPath;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * The stored values in their colors, with each window's range as a bar that is dragged by its
 * middle or its ends. Left and Right move the selected range, and resize it with Shift; Up and Down
 * select another.
 */
public final class RangeStrip extends PaintedCanvas {
  private static final int MARGIN = 12;
  private static final int SWATCH_HEIGHT = 14;
  private static final int END_GRIP = 5;
  private static final int FEWEST_VALUES = 32;
  private static final int TICKS = 8;

  /** A drag: which ends follow the mouse, from which value, and how far they have come. */
  private record Pull(boolean low, boolean high, double start, int distance) {}

  private final DisplayDocument document;
  private final int lineHeight;
  private @Nullable Pull pull;

  RangeStrip(Composite parent, Page page) {
    super(parent, "Window ranges");
    document = page.document();
    GC gc = new GC(this);
    lineHeight = Ink.lineHeight(gc) + 4;
    gc.dispose();
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, 2 * lineHeight + SWATCH_HEIGHT + 8)
        .applyTo(this);
    addListener(SWT.MouseDown, this::grab);
    addListener(SWT.MouseMove, this::drag);
    addListener(SWT.MouseUp, event -> drop());
    page.onRefresh(this::redraw);
  }

  /** The pixels of the bar of a range. */
  public Rectangle bar(int min, int max) {
    return new Rectangle(x(min), 4, Math.max(2, x(max + 1.0) - x(min)), lineHeight);
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    document
        .model()
        .ifPresent(
            adapter -> {
              scale(gc, theme, adapter);
              if (adapter.getWindows().isEmpty()) {
                Ink.centered(
                    gc, "With no windows, \"screen\" owns every value", bar(0, values() - 1));
              }
              List<Rectangle> bars = new ArrayList<>();
              for (Window window : windows()) {
                if (!document.isSelected(window)) {
                  bars.add(paintBar(gc, theme, window, bars));
                }
              }
              document
                  .selected(Window.class)
                  .ifPresent(window -> paintBar(gc, theme, window, bars));
            });
    Ink.frame(gc, getClientArea(), isFocusControl() ? theme.accent() : theme.line(), 1);
  }

  @Override
  protected @Nullable String hoverAt(int x, int y) {
    int value = (int) Math.floor(value(x));
    return value < 0 || value >= values()
        ? null
        : "Value "
            + value
            + ": "
            + windowAt(x).map(window -> new ElementLabels().getText(window)).orElse("free");
  }

  @Override
  protected boolean keyPressed(Event event) {
    Point arrow = ZoomCanvas.arrow(event);
    List<Window> windows = windows();
    if (event.keyCode == SWT.ESC) {
      pull = null;
      redraw();
    } else if (arrow != null && arrow.x != 0) {
      if ((event.stateMask & SWT.SHIFT) == 0) {
        document.edit(
            Window.class, window -> RangeOps.moveRange(window, RangeOps.nextFree(window, arrow.x)));
      } else {
        apply(new Pull(false, true, 0, arrow.x));
      }
    } else if (arrow != null && !windows.isEmpty()) {
      document.select(
          windows.get(
              Math.floorMod(
                  document.selected().map(windows::indexOf).orElse(-1) - arrow.y, windows.size())));
    }
    return arrow != null;
  }

  private void scale(GC gc, Theme theme, Adapter adapter) {
    int values = values();
    int top = 4 + lineHeight + 2;
    ColorPath colors = new ColorPath(Specs.color(adapter));
    boolean characters = adapter.getFont() != null;
    for (int x = x(0); x < x(values); x++) {
      gc.setBackground(characters ? theme.line() : Rgb.color(colors.rgb((int) value(x + 0.5))));
      gc.fillRectangle(x, top, 1, SWATCH_HEIGHT);
    }
    gc.setForeground(theme.muted());
    gc.setFont(font(0.85, SWT.NORMAL));
    for (int value = 0; value < values; value += values / TICKS) {
      gc.drawLine(x(value), top + SWATCH_HEIGHT, x(value), top + SWATCH_HEIGHT + 5);
      gc.drawString(Integer.toString(value), x(value) + 3, top + SWATCH_HEIGHT + 1, true);
    }
  }

  private Rectangle paintBar(GC gc, Theme theme, Window window, List<Rectangle> others) {
    Pull pulled = pull;
    Point range =
        pulled != null && document.isSelected(window)
            ? pulled(window, pulled)
            : new Point(window.getMin(), window.getMax());
    Rectangle bar = bar(range.x, range.y);
    Color fill = document.isSelected(window) ? theme.accent() : theme.tint(theme.muted());
    gc.setBackground(fill);
    gc.fillRectangle(bar);
    Ink.frame(gc, bar, document.isSelected(window) ? theme.text() : theme.muted(), 1);
    others.stream()
        .filter(bar::intersects)
        .forEach(other -> Marks.hatch(gc, bar.intersection(other), theme.error()));
    String span = range.x + ".." + range.y;
    String name = Parts.name(window);
    gc.setForeground(Rgb.color(Rgb.ink(Rgb.of(fill))));
    Stream.of(name + " " + span, name)
        .filter(text -> gc.stringExtent(text).x < bar.width - 4)
        .findFirst()
        .ifPresent(text -> Ink.centered(gc, text, bar));
    if (pulled != null && document.isSelected(window)) {
      Ink.tag(
          gc,
          span,
          Math.min(bar.x, getSize().x - Ink.tagSize(gc, span).x),
          bar.y + bar.height + SWATCH_HEIGHT + 3,
          theme.accent());
    }
    return bar;
  }

  private void grab(Event event) {
    if (event.button == 1) {
      document.flush();
      windowAt(event.x)
          .ifPresent(
              window -> {
                document.select(window);
                int end = endAt(window, event.x);
                pull = new Pull(end <= 0, end >= 0, value(event.x), 0);
              });
    }
  }

  private void drag(Event event) {
    Pull pulled = pull;
    if (pulled == null) {
      boolean onEnd = windowAt(event.x).filter(window -> endAt(window, event.x) != 0).isPresent();
      setCursor(getDisplay().getSystemCursor(onEnd ? SWT.CURSOR_SIZEWE : SWT.CURSOR_ARROW));
    } else {
      pull =
          new Pull(
              pulled.low(),
              pulled.high(),
              pulled.start(),
              (int) Math.round(value(event.x) - pulled.start()));
      redraw();
    }
  }

  private void drop() {
    Pull pulled = pull;
    pull = null;
    if (pulled != null && pulled.distance() != 0) {
      apply(pulled);
    }
    redraw();
  }

  private void apply(Pull change) {
    document.edit(
        Window.class,
        window -> {
          Point range = pulled(window, change);
          if (change.low() && change.high()) {
            RangeOps.moveRange(window, range.x);
          } else {
            RangeOps.setRange(window, range.x, range.y);
          }
        });
  }

  /** The min and max that a pull leads to. */
  private static Point pulled(Window window, Pull change) {
    int min = window.getMin();
    int max = window.getMax();
    if (change.low() && change.high() && change.distance() != 0) {
      int free = RangeOps.nearestFree(window, min + change.distance());
      return new Point(free, free + max - min);
    }
    int most = change.high() ? Sizes.maxValue(Parts.adapterOf(window)) - max : max - min;
    int distance = Math.max(change.low() ? -min : min - max, Math.min(most, change.distance()));
    return new Point(change.low() ? min + distance : min, change.high() ? max + distance : max);
  }

  /** -1 on the bar's low end, 1 on its high one, 0 between. */
  private int endAt(Window window, int x) {
    Rectangle bar = bar(window.getMin(), window.getMax());
    int grip = Math.min(END_GRIP, bar.width / 3);
    return x < bar.x + grip ? -1 : x >= bar.x + bar.width - grip ? 1 : 0;
  }

  /** Of overlapping bars, the selected one. */
  private Optional<Window> windowAt(int x) {
    return Stream.concat(document.selected(Window.class).stream(), windows().stream())
        .filter(window -> bar(window.getMin(), window.getMax()).contains(x, 4))
        .findFirst();
  }

  private List<Window> windows() {
    return document.model().stream()
        .flatMap(adapter -> adapter.getWindows().stream())
        .limit(Limits.WINDOWS)
        .toList();
  }

  /** How many values are shown: those in use and some room, so that small ranges can be held. */
  private int values() {
    int all = document.model().map(Sizes::maxValue).orElse(0xFF) + 1;
    int highest = windows().stream().mapToInt(Window::getMax).max().orElse(all);
    int values = FEWEST_VALUES;
    while (values < all && values * 3L / 4 <= highest) {
      values *= 2;
    }
    return values;
  }

  private int x(double value) {
    return MARGIN
        + (int)
            Math.round(Math.max(-1, Math.min(2, value / values())) * (getSize().x - 2 * MARGIN));
  }

  private double value(double x) {
    return (x - MARGIN) * values() / Math.max(1, getSize().x - 2 * MARGIN);
  }
}
