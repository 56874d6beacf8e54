package org.beamstep.views.datapath;

import java.util.function.IntConsumer;
import org.beamstep.sim.Machine;
import org.beamstep.sim.write.Lane;
import org.beamstep.sim.write.Outcome;
import org.beamstep.sim.write.Reasons;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** A button for each lane, with the sign of what it does in this beat. */
final class LaneStrip extends PaintedCanvas {
  private static final int LEFT = 44;
  private static final int HEIGHT = 24;
  private static final int WIDEST = 44;

  private final int count;
  private final IntConsumer chosen;
  private Machine machine;
  private int selected;

  LaneStrip(Composite parent, Machine machine, IntConsumer chosen) {
    super(parent, "Lanes");
    this.machine = machine;
    this.chosen = chosen;
    count = machine.spec().buffer().lanes();
    GridDataFactory.fillDefaults().grab(true, false).hint(1, HEIGHT).applyTo(this);
    addListener(SWT.MouseDown, event -> select(laneAt(event.x)));
  }

  int selected() {
    return selected;
  }

  void show(Machine next) {
    machine = next;
    redraw();
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    gc.setFont(font(0.9, SWT.NORMAL));
    int pitch = pitch();
    gc.setForeground(theme.muted());
    Ink.centered(
        gc, pitch < WIDEST - 8 ? "#" + selected : "Lane", new Rectangle(0, 0, LEFT, HEIGHT));
    for (int i = 0; i < count; i++) {
      Rectangle box = new Rectangle(LEFT + i * pitch, 2, pitch - 1, HEIGHT - 4);
      gc.setBackground(i == selected ? theme.tint(theme.accent()) : theme.surface());
      gc.fillRectangle(box);
      Lane lane = machine.lane(i);
      if (pitch >= WIDEST - 8) {
        gc.setForeground(theme.text());
        Ink.centered(
            gc,
            Integer.toString(i),
            new Rectangle(box.x, box.y, box.width - Symbol.SIZE, box.height));
      }
      if (lane != null && pitch > Symbol.SIZE) {
        Symbol.of(Symbol.icon(lane.outcome()))
            .paint(gc, box.x + box.width - Symbol.SIZE / 2 - 2, HEIGHT / 2, theme);
      } else if (lane != null) {
        // Too narrow for a sign: a refusal is a low bar, an escape a high one.
        boolean refused = lane.outcome() == Outcome.PROTECTED;
        boolean escape = lane.outcome() == Outcome.ESCAPE;
        int height = box.height * (refused ? 1 : escape ? 4 : 2) / 4;
        gc.setBackground(refused ? theme.warning() : escape ? theme.error() : theme.good());
        gc.fillRectangle(box.x, box.y + box.height - height, box.width, height);
      }
      if (i == selected) {
        Ink.frame(gc, box, theme.accent(), isFocusControl() ? 2 : 1);
      }
    }
  }

  @Override
  protected @Nullable String hoverAt(int x, int y) {
    Lane lane = machine.lane(laneAt(x));
    return "Lane "
        + laneAt(x)
        + ": "
        + (lane == null
            ? "no write"
            : Words.at(lane.x(), lane.y()) + " " + Reasons.ofWrite(lane, machine.spec()));
  }

  @Override
  protected boolean keyPressed(Event event) {
    Point arrow = ZoomCanvas.arrow(event);
    if (arrow != null) {
      select(Math.floorMod(selected + arrow.x + arrow.y, count));
    }
    return arrow != null;
  }

  private int pitch() {
    return Math.max(2, Math.min(WIDEST, (getSize().x - LEFT - 4) / count));
  }

  private int laneAt(int x) {
    return Math.max(0, Math.min(count - 1, (x - LEFT) / pitch()));
  }

  private void select(int lane) {
    selected = lane;
    chosen.accept(lane);
    redraw();
  }
}
