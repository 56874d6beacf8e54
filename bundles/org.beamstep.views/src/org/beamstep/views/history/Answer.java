package org.beamstep.views.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beamstep.base.Numbers;
import org.beamstep.base.Progress;
import org.beamstep.base.Rect;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.signal.Signal;
import org.beamstep.sim.timeline.Edit;
import org.beamstep.sim.timeline.WayOut;
import org.beamstep.sim.timeline.WriteEvent;
import org.beamstep.sim.write.Lane;
import org.beamstep.sim.write.Reasons;
import org.beamstep.views.Legend.Item;
import org.beamstep.views.Subject;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A target's history as of one moment. {@code wayOut} is a screen dot's, once it has been shown.
 */
record Answer(
    Subject subject, Target target, Writes writes, @Nullable WayOut wayOut, List<Row> rows) {
  private static final Symbol ARROW =
      (gc, x, y, theme) -> {
        gc.setBackground(theme.accent());
        gc.fillRectangle(x - 8, y - 1, 8, 2);
        gc.fillPolygon(new int[] {x - 1, y - 4, x + 5, y, x - 1, y + 4});
      };

  /** Simulates. */
  static Answer of(Subject subject, Target target, @Nullable Writes known, Progress progress) {
    WayOut out =
        target instanceof Target.ScreenDot
            ? subject.snapshot().wayOut(target.x(), target.y(), progress)
            : null;
    Target.Location at =
        out == null ? location(target, subject) : new Target.Location(out.x(), out.y());
    Writes writes = Writes.of(at, subject.snapshot(), known, progress);
    List<Row> rows = new ArrayList<>();
    for (Edit edit : writes.edits()) {
      if (edit.setting() instanceof Setting.Location store
          && store.x() == at.x()
          && store.y() == at.y()) {
        rows.add(Row.of(edit.moment(), store, subject));
      }
    }
    if (out != null) {
      rows.add(Row.of(out, subject));
    }
    writes.events().forEach(write -> rows.add(Row.of(write, subject)));
    Machine machine = subject.machine();
    for (int i = 0; writes.until() == subject.clock() && i < machine.laneCount(); i++) {
      Lane lane = machine.lane(i);
      if (lane != null && lane.x() == at.x() && lane.y() == at.y()) {
        rows.add(
            Row.of(new WriteEvent(subject.clock(), machine.sequencer().line(), lane), subject));
      }
    }
    rows.sort(Comparator.comparing(Row::moment));
    return new Answer(subject, target, writes, out, rows);
  }

  String summary() {
    Target.Location at = writes.location();
    int value = subject.machine().buffer().get(at.x(), at.y());
    long past =
        writes.omitted()
            + writes.events().stream().filter(write -> write.clock() < subject.clock()).count();
    return Words.at(at.x(), at.y())
        + " holds "
        + Words.value(value, subject.spec())
        + " and "
        + Reasons.owner(value, subject.spec())
        + "; "
        + Words.count(past, "write")
        + (writes.omitted() == 0
            ? ""
            : ", the last " + Words.count(writes.events().size()) + " listed");
  }

  /** The way from the address to the pins; empty for a location. */
  List<Item> stations() {
    WayOut out = wayOut;
    if (out == null) {
      return target instanceof Target.ScreenDot
          ? List.of(new Item("This dot has not been shown yet."))
          : List.of();
    }
    AdapterSpec spec = subject.spec();
    List<Item> items = new ArrayList<>();
    String memory = spec.buffer().memories().get(out.memory()).name();
    items.add(new Item("Way out: address " + Words.count(out.address()) + " of " + memory));
    items.add(new Item(ARROW, "value " + Words.value(out.value(), spec)));
    if (out.glyphRow() >= 0) {
      items.add(
          new Item(
              ARROW,
              "glyph row "
                  + out.raster()
                  + " is "
                  + Signal.GLYPH.format(out.glyphRow(), spec)
                  + ", dot "
                  + out.dotInCell()));
    }
    String mode =
        out.mode() == ColorMode.INDEXED ? "" : out.mode().getLiteral() + ", low bits from ";
    items.add(new Item(ARROW, mode + "palette entry " + out.paletteAddress()));
    items.add(new Item(ARROW, "DAC inputs " + Words.channels(out.dacInputs())));
    items.add(
        new Item(
            Symbol.swatch(out.rgb()),
            Numbers.formatRgb(out.rgb()) + (out.black() ? " (init blanks the pins)" : "")));
    return items;
  }

  private static Target.Location location(Target target, Subject subject) {
    if (target instanceof Target.Location location) {
      return location;
    }
    Rect viewport = subject.machine().scan().scroll().shown().bounds();
    return new Target.Location(
        viewport.x() + target.x() / subject.timing().cellWidth(),
        viewport.y() + target.y() / subject.timing().cellHeight());
  }
}
