package org.beamstep.views.datapath;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.beamstep.base.Numbers;
import org.beamstep.base.Rect;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.scan.Scan;
import org.beamstep.sim.signal.Signal;
import org.beamstep.sim.timeline.WayOut;
import org.beamstep.sim.write.AluOp;
import org.beamstep.sim.write.Lane;
import org.beamstep.sim.write.Outcome;
import org.beamstep.sim.write.RangeComparator;
import org.beamstep.views.Words;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Point;

/** The blocks and wires of one lane in one clock, on a sheet of fixed size. */
final class Diagram {
  static final int WIDTH = 470;
  static final int HEIGHT = 226;

  private static final String NONE = "\u2013";
  private static final int TALL = 32;

  final List<Block> blocks = new ArrayList<>();
  final List<Wire> wires = new ArrayList<>();

  /** Words beside wires, by their top left corners. */
  final Map<Point, String> notes = new HashMap<>();

  static Diagram of(Machine machine, @Nullable Lane lane) {
    Diagram diagram = new Diagram();
    diagram.addComparator(machine, lane);
    diagram.addWritePath(machine, lane);
    diagram.addScanPath(machine);
    diagram.wires.sort(Comparator.comparing(Wire::light));
    return diagram;
  }

  private void addComparator(Machine machine, @Nullable Lane lane) {
    RangeComparator comparator = machine.port().comparator();
    AdapterSpec spec = machine.spec();
    boolean live = lane != null && lane.outcome() != Outcome.INIT;
    int old = lane == null ? 0 : lane.old();
    Light low = Light.condition(live, comparator.atLeastMin(old));
    Light high = Light.condition(live, comparator.atMostMax(old));
    Light both = Light.condition(live, comparator.inRange(old));
    Light either = Light.condition(live, comparator.passes(old));
    Light bypass = comparator.bypass() ? Light.YES : Light.OFF;
    add(0, 0, 58, "MIN", Words.value(comparator.min(), spec), Light.of(live), Signal.MIN);
    add(0, 42, 58, "MAX", Words.value(comparator.max(), spec), Light.of(live), Signal.MAX);
    add(96, 0, 78, "old \u2265 MIN", bit(low), low, Signal.GE_MIN);
    add(96, 42, 78, "old \u2264 MAX", bit(high), high, Signal.LE_MAX);
    add(200, 12, 44, "AND", bit(both), both, Signal.IN_RANGE);
    add(200, 54, 44, "bypass", comparator.bypass() ? "1" : "0", bypass, Signal.BYPASS);
    add(272, 33, 44, "OR", bit(either), either, Signal.PASS);
    wire(Light.of(live), 58, 10, 96, 10);
    wire(Light.of(live), 58, 52, 96, 52);
    wire(low, 174, 20, 200, 20);
    wire(high, 174, 58, 185, 58, 185, 36, 200, 36);
    wire(both, 244, 28, 256, 28, 256, 42, 272, 42);
    wire(bypass, 244, 70, 256, 70, 256, 57, 272, 57);
    wire(either, 294, 65, 294, 100);
    wire(Light.of(live), 400, 148, 400, 166, 76, 166, 76, 24, 96, 24);
    wire(Light.of(live), 76, 66, 96, 66);
  }

  private void addWritePath(Machine machine, @Nullable Lane lane) {
    AdapterSpec spec = machine.spec();
    boolean init = lane != null && lane.outcome() == Outcome.INIT;
    boolean refused = lane != null && lane.outcome() == Outcome.PROTECTED;
    Light fresh =
        lane != null && lane.outcome() == Outcome.ESCAPE
            ? Light.ESCAPE
            : Light.of(lane != null && !refused);
    Light stored = refused ? Light.NO : fresh;
    add(
        0,
        100,
        58,
        "data",
        lane == null ? NONE : Words.value(lane.data(), spec),
        Light.of(lane != null),
        Signal.DATA);
    add(
        116,
        100,
        104,
        init ? "past the ALU" : "ALU: " + machine.port().alu().label(),
        lane == null ? NONE : Words.value(lane.result(), spec),
        Light.of(lane != null),
        Signal.RESULT);
    blocks.add(
        new Block(
            new Rect(262, 100, 64, 56),
            "MUX",
            lane == null ? NONE : refused ? "old" : "new",
            stored,
            "The multiplexer takes the ALU's result if the write passes, else the old value"));
    blocks.add(
        new Block(
            new Rect(376, 92, 94, 56),
            lane == null ? "buffer" : "buffer " + Words.at(lane.x(), lane.y()),
            lane == null ? NONE : Words.value(lane.stored(), spec),
            stored,
            "What the location holds after this clock",
            lane == null || spec.font() != null
                ? Block.NO_COLOR
                : machine.colors().rgb(lane.stored())));
    wire(Light.of(lane != null), 58, 109, 116, 109);
    wire(Light.of(lane != null && !init && lane.alu() != AluOp.COPY), 76, 124, 116, 124);
    wire(fresh, 220, 116, 262, 116);
    wire(refused ? Light.NO : Light.OFF, 400, 148, 400, 166, 240, 166, 240, 144, 262, 144);
    wire(stored, 326, 120, 376, 120);
    notes.put(
        new Point(116, 148), "old" + (lane == null ? "" : " = " + Words.value(lane.old(), spec)));
  }

  private void addScanPath(Machine machine) {
    Scan scan = machine.scan();
    AdapterSpec spec = machine.spec();
    WayOut out = WayOut.of(machine);
    Light light = Light.of(out != null);
    add(
        376,
        12,
        94,
        "scan address",
        Words.count(scan.addresses().counter()),
        light,
        Signal.ADDRESS);
    wire(light, 446, 44, 446, 92);
    wire(light, 446, 148, 446, 190);
    add(
        406,
        190,
        64,
        "cell",
        out == null ? NONE : Words.value(out.value(), spec),
        light,
        Signal.CELL);
    int right = 406;
    if (spec.font() != null) {
      add(
          310,
          190,
          78,
          "glyph row",
          out == null ? NONE : Signal.GLYPH.format(out.glyphRow(), spec),
          light,
          Signal.GLYPH);
      wire(light, 406, 206, 388, 206);
      right = 310;
    }
    boolean direct = machine.colors().mode() != ColorMode.INDEXED;
    add(
        226,
        190,
        66,
        "palette",
        out == null ? NONE : "entry " + out.paletteAddress(),
        light,
        Signal.PALETTE_ADDRESS);
    wire(light, right, 206, 292, 206);
    wire(light, 226, 206, 210, 206);
    if (direct) {
      wire(light, 360, 206, 360, 180, 160, 180, 160, 190);
      notes.put(new Point(304, 208), machine.colors().mode().getLiteral());
    }
    blocks.add(
        new Block(
            new Rect(104, 190, 106, TALL),
            "DAC inputs",
            out == null ? NONE : Words.channels(out.dacInputs()),
            light,
            "Red, green and blue, " + spec.color().dacBits() + " bits each"));
    wire(Light.of(out != null && !out.black()), 104, 206, 90, 206);
    blocks.add(
        new Block(
            new Rect(0, 190, 90, TALL),
            out == null ? "pins: blanking" : out.black() ? "pins: init" : "pins",
            Numbers.formatRgb(machine.rgb()),
            light,
            Signal.RGB.description(),
            machine.rgb()));
  }

  private void add(
      int x, int y, int width, String title, String value, Light light, Signal signal) {
    blocks.add(
        new Block(
            new Rect(x, y, width, TALL),
            title,
            value,
            light,
            signal.label() + ": " + signal.description()));
  }

  private void wire(Light light, int... points) {
    wires.add(new Wire(light, points));
  }

  private static String bit(Light light) {
    return light == Light.OFF ? NONE : light == Light.YES ? "1" : "0";
  }
}
