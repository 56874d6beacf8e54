package org.beamstep.sim.signal;

import static org.beamstep.sim.signal.Source.cell;
import static org.beamstep.sim.signal.Source.color;
import static org.beamstep.sim.signal.Source.flag;
import static org.beamstep.sim.signal.Source.lane;
import static org.beamstep.sim.signal.Source.laneFlag;
import static org.beamstep.sim.signal.Source.nearLineEnd;
import static org.beamstep.sim.signal.Source.panel;
import static org.beamstep.sim.signal.Source.pins;
import static org.beamstep.sim.signal.Source.rising;
import static org.beamstep.sim.signal.Source.steady;

import java.util.Arrays;
import java.util.Optional;
import org.beamstep.base.Numbers;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.color.Channel;
import org.beamstep.sim.panel.Period;
import org.beamstep.sim.panel.RewriteScheduler;
import org.beamstep.sim.scan.CharacterGenerator;
import org.beamstep.sim.write.AluOp;
import org.beamstep.sim.write.Lane;
import org.beamstep.sim.write.Outcome;

/** Every named value of the machine, as it is just before the coming clock's edge. */
public enum Signal {
  CLOCK("clock", Stage.BEAM, 64, "Clocks since reset", rising(Machine::clock, (m, n) -> n)),
  FRAME("frame", Stage.BEAM, 32, "Frames since reset", steady(m -> m.beam().frame())),
  LINE("line", Stage.BEAM, 16, "The beam's line in the frame", steady(m -> m.beam().line())),
  DOT(
      "dot",
      Stage.BEAM,
      16,
      "The beam's dot in the line",
      rising(m -> m.beam().dot(), (m, n) -> n)),
  DE("de", Stage.PINS, 1, "Display enable", flag(m -> m.scan().de())),
  HSYNC(
      "hsync",
      Stage.PINS,
      1,
      "Horizontal sync",
      nearLineEnd(m -> m.spec().timing().hsyncAt(m.beam().dot()))),
  VSYNC(
      "vsync",
      Stage.PINS,
      1,
      "Vertical sync",
      flag(m -> m.spec().timing().vsyncAt(m.beam().line()))),
  RED("red", Stage.PINS, 8, "Red pins", pins(Channel.RED::of)),
  GREEN("green", Stage.PINS, 8, "Green pins", pins(Channel.GREEN::of)),
  BLUE("blue", Stage.PINS, 8, "Blue pins", pins(Channel.BLUE::of)),
  RGB("rgb", Stage.PINS, 24, "All color pins", pins(rgb -> rgb)),
  WINDOW(
      "window",
      Stage.COMPARATOR,
      8,
      "The selected window, by its place in the file",
      steady(Machine::windowNumber)),
  MIN("min", Stage.COMPARATOR, 0, "The MIN register", steady(m -> m.port().comparator().min())),
  MAX("max", Stage.COMPARATOR, 0, "The MAX register", steady(m -> m.port().comparator().max())),
  GE_MIN(
      "geMin",
      Stage.COMPARATOR,
      1,
      "Lower comparator: old >= MIN",
      laneFlag(l -> l.comparator().atLeastMin(l.old()))),
  LE_MAX(
      "leMax",
      Stage.COMPARATOR,
      1,
      "Upper comparator: old <= MAX",
      laneFlag(l -> l.comparator().atMostMax(l.old()))),
  IN_RANGE(
      "inRange",
      Stage.COMPARATOR,
      1,
      "AND of both comparators",
      laneFlag(l -> l.comparator().inRange(l.old()))),
  BYPASS(
      "bypass", Stage.COMPARATOR, 1, "The bypass line", flag(m -> m.port().comparator().bypass())),
  PASS(
      "pass",
      Stage.COMPARATOR,
      1,
      "The multiplexer takes the new value",
      laneFlag(l -> l.outcome() != Outcome.PROTECTED)),
  PROTECTED(
      "protected",
      Stage.COMPARATOR,
      1,
      "The write is refused",
      laneFlag(l -> l.outcome() == Outcome.PROTECTED)),
  ESCAPE(
      "escape",
      Stage.COMPARATOR,
      1,
      "The write stores a value outside MIN..MAX",
      laneFlag(l -> l.outcome() == Outcome.ESCAPE)),
  WRITE("write", Stage.WRITE, 1, "A location is being written or refused", lane(l -> 1)),
  X("x", Stage.WRITE, 32, "That location's column", new LaneSource(Lane::x, true)),
  Y("y", Stage.WRITE, 32, "That location's row", lane(Lane::y)),
  OLD("old", Stage.WRITE, 0, "The value that it holds", lane(Lane::old)),
  DATA("data", Stage.WRITE, 0, "The task's color code, translated", lane(Lane::data)),
  ALU("alu", Stage.WRITE, 3, "The ALU's operation", steady(m -> m.port().alu().ordinal())),
  RESULT("result", Stage.WRITE, 0, "The ALU's output", lane(Lane::result)),
  STORED("stored", Stage.WRITE, 0, "The multiplexer's output", lane(Lane::stored)),
  SCRIPT_LINE(
      "scriptLine",
      Stage.SCRIPT,
      32,
      "The current command's line; 0 after the end",
      steady(m -> m.sequencer().line())),
  WRITTEN_COUNT(
      "writtenCount",
      Stage.SCRIPT,
      64,
      "Locations written since reset",
      rising(m -> m.port().written(), Signal::locationsSwept)),
  PROTECTED_COUNT(
      "protectedCount",
      Stage.SCRIPT,
      64,
      "Writes refused since reset",
      rising(m -> m.port().refused(), Signal::locationsSwept)),
  ESCAPE_COUNT(
      "escapeCount",
      Stage.SCRIPT,
      64,
      "Escapes since reset",
      rising(m -> m.port().escapes(), Signal::locationsSwept)),
  COLUMN(
      "column",
      Stage.ADDRESS,
      16,
      "Column counter",
      rising(m -> m.beam().column(), Signal::cellsPassed)),
  RASTER("raster", Stage.ADDRESS, 16, "Raster counter", steady(m -> m.beam().raster())),
  ROW("row", Stage.ADDRESS, 16, "Row counter", steady(m -> m.beam().row())),
  HD("HD", Stage.ADDRESS, 1, "Match: first blanked column", nearLineEnd(m -> m.beam().hd())),
  HE("HE", Stage.ADDRESS, 1, "Match: last column", nearLineEnd(m -> m.beam().he())),
  RE("RE", Stage.ADDRESS, 1, "Match: last raster", flag(m -> m.beam().re())),
  VD("VD", Stage.ADDRESS, 1, "Match: first blanked row", flag(m -> m.beam().vd())),
  VE("VE", Stage.ADDRESS, 1, "Match: last line", flag(m -> m.beam().ve())),
  VR("VR", Stage.ADDRESS, 1, "Flip-flop: vertical display time", flag(m -> m.beam().vr())),
  LATCH(
      "latch",
      Stage.ADDRESS,
      32,
      "Address of a row's first cell",
      steady(m -> m.scan().addresses().latch())),
  ADDRESS(
      "address",
      Stage.ADDRESS,
      32,
      "Address counter",
      rising(m -> m.scan().addresses().counter(), Signal::cellsPassed)),
  PEN_ADDRESS(
      "penAddress",
      Stage.ADDRESS,
      32,
      "The light pen's latch; -1 before its first use",
      new PenSource()),
  MEMORY(
      "memory",
      Stage.SCROLL,
      8,
      "The refresh memory whose mask register is 1",
      steady(m -> m.scan().scroll().shown().memory())),
  SCROLL_X(
      "scrollX",
      Stage.SCROLL,
      32,
      "The viewport's column for the next frame",
      steady(m -> m.scan().scroll().pending().bounds().x())),
  SCROLL_Y(
      "scrollY",
      Stage.SCROLL,
      32,
      "The viewport's row for the next frame",
      steady(m -> m.scan().scroll().pending().bounds().y())),
  START_ADDRESS(
      "startAddress",
      Stage.SCROLL,
      32,
      "This frame's first address",
      steady(m -> m.scan().scroll().shown().startAddress())),
  CELL("cell", Stage.COLOR, 0, "The stored value under the beam", cell((m, value) -> value)),
  GLYPH("glyph", Stage.COLOR, 8, "Its glyph's row", cell(Signal::glyphRow)),
  MODE("mode", Stage.COLOR, 3, "The color multiplexers", steady(m -> m.colors().mode().ordinal())),
  PALETTE_ADDRESS(
      "paletteAddress",
      Stage.COLOR,
      8,
      "The entry being read",
      color((m, value) -> m.colors().paletteAddress(value))),
  SENT_LINE(
      "sentLine",
      Stage.PANEL,
      16,
      "The line being sent; -1 when idle",
      panel(p -> p.period().line(), false)),
  REWRITING(
      "rewriting",
      Stage.PANEL,
      1,
      "This period belongs to a rewrite cycle",
      panel(p -> p.period().kind() == Period.Kind.REFRESH ? 0 : 1, false)),
  REFRESH_COUNTER(
      "refreshCounter",
      Stage.PANEL,
      16,
      "The next line to refresh",
      panel(RewriteScheduler::refreshCounter, false)),
  REFRESH_LINES("refreshLines", Stage.PANEL, 32, "M", panel(p -> p.ratio().refreshLines(), false)),
  REWRITE_LINES("rewriteLines", Stage.PANEL, 32, "N", panel(p -> p.ratio().rewriteLines(), false)),
  SAMPLING(
      "sampling",
      Stage.PANEL,
      16,
      "Lines in the sampling FIFO",
      panel(p -> p.sampling().size(), true)),
  DRAINING(
      "draining",
      Stage.PANEL,
      16,
      "Lines in the other FIFO",
      panel(p -> p.draining().size(), false)),
  DROPPED_LINES(
      "droppedLines",
      Stage.PANEL,
      64,
      "Offers that found the FIFO full",
      panel(RewriteScheduler::dropped, true)),
  TEMPERATURE(
      "temperature",
      Stage.PANEL,
      32,
      "The panel's temperature",
      panel(p -> p.table().temperature(), false)),
  FLAG("flag", Stage.PANEL, 8, "The temperature flag", panel(p -> p.table().flag(), false));

  private final String label;
  private final Stage stage;

  /** 0 for as wide as a cell. */
  private final int bits;

  private final String description;
  private final Source source;

  Signal(String label, Stage stage, int bits, String description, Source source) {
    this.label = label;
    this.stage = stage;
    this.bits = bits;
    this.description = description;
    this.source = source;
  }

  /** Finds a signal by its label, in any letter case. */
  public static Optional<Signal> named(String name) {
    return Arrays.stream(values())
        .filter(signal -> signal.label.equalsIgnoreCase(name))
        .findFirst();
  }

  /** The name in expressions, views and traces. */
  public String label() {
    return label;
  }

  public Stage stage() {
    return stage;
  }

  public String description() {
    return description;
  }

  public int bits(AdapterSpec spec) {
    return bits == 0 ? spec.color().cellBits() : bits;
  }

  /** Whether an adapter has the part that drives it. Otherwise it reads 0. */
  public boolean existsIn(AdapterSpec spec) {
    return stage == Stage.PANEL ? spec.panel() != null : this != GLYPH || spec.font() != null;
  }

  /** Whether each lane of a beat has its own. It reads 0 in a lane that writes nothing. */
  public boolean perLane() {
    return source instanceof LaneSource;
  }

  /** The value; of the first lane, where each has its own. */
  public long read(Machine machine) {
    return read(machine, 0);
  }

  public long read(Machine machine, int lane) {
    return source.read(machine, lane);
  }

  /** A value as people read it: a name or a color where it stands for one. */
  public String format(long value, AdapterSpec spec) {
    return switch (this) {
      case RGB -> Numbers.formatRgb((int) value);
      case WINDOW -> spec.windows().get((int) value).name();
      case ALU -> AluOp.values()[(int) value].label();
      case MODE -> ColorMode.values()[(int) value].getLiteral();
      case GLYPH -> Long.toBinaryString(value | 0x100).substring(1);
      default -> Long.toString(value);
    };
  }

  Bounds over(Machine machine, int clocks) {
    return source.over(machine, clocks);
  }

  static long cellsPassed(Machine machine, int clocks) {
    return (machine.beam().dotInCell() + clocks) / machine.spec().timing().cellWidth();
  }

  private static long locationsSwept(Machine machine, int clocks) {
    return (long) clocks * machine.laneCount();
  }

  private static long glyphRow(Machine machine, int code) {
    CharacterGenerator font = machine.scan().font();
    return font == null ? 0 : font.glyphRow(code, machine.scan().raster());
  }
}
