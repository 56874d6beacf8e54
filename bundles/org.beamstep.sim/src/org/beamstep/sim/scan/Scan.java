package org.beamstep.sim.scan;

import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.FontSpec;
import org.beamstep.model.spec.PanelSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.buffer.CellPlane;
import org.beamstep.sim.buffer.DisplayBuffer;
import org.beamstep.sim.buffer.ScrollController;
import org.beamstep.sim.buffer.Viewport;
import org.beamstep.sim.color.ColorPath;
import org.beamstep.sim.panel.RewriteScheduler;
import org.eclipse.jdt.annotation.Nullable;

/** The read side of the adapter: follows the beam, reads the buffer and drives the pins. */
public final class Scan {
  private final TimingSpec timing;
  private final DisplayBuffer buffer;
  private final @Nullable CharacterGenerator font;
  private final Beam beam;
  private final AddressGenerator addresses;
  private final ScrollController scroll;
  private final @Nullable RewriteScheduler panel;
  private final ColorPath colors;
  private final LightPen pen;
  private final Screen screen;
  private final SpanPainter painter;
  private final LineMemo memo = new LineMemo();
  private long clock;
  private int shownLine;
  private int raster;

  public Scan(AdapterSpec spec, DisplayBuffer buffer, byte[] glyphs) {
    this.buffer = buffer;
    timing = spec.timing();
    FontSpec fontSpec = spec.font();
    font = fontSpec == null ? null : new CharacterGenerator(fontSpec, timing.cellHeight(), glyphs);
    beam = new Beam(timing);
    addresses = new AddressGenerator();
    scroll = new ScrollController(spec.buffer(), timing);
    PanelSpec panelSpec = spec.panel();
    panel = panelSpec == null ? null : new RewriteScheduler(panelSpec, timing);
    colors = new ColorPath(spec.color());
    pen = new LightPen();
    screen = new Screen(timing.hActive(), timing.vActive());
    painter = new SpanPainter(screen, colors);
    startLine();
  }

  /** A copy that reads the given copy of the buffer. */
  public Scan(Scan original, DisplayBuffer buffer) {
    this.buffer = buffer;
    timing = original.timing;
    font = original.font;
    beam = new Beam(original.beam);
    addresses = new AddressGenerator(original.addresses);
    scroll = new ScrollController(original.scroll);
    RewriteScheduler scheduler = original.panel;
    panel = scheduler == null ? null : new RewriteScheduler(scheduler);
    colors = new ColorPath(original.colors);
    pen = new LightPen(original.pen);
    screen = new Screen(original.screen);
    painter = new SpanPainter(screen, colors);
    clock = original.clock;
    shownLine = original.shownLine;
    raster = original.raster;
  }

  /** Shows this clock's dot. */
  public void show(boolean black) {
    if (de()) {
      memo.forget();
      screen.put(beam.dot(), black ? 0 : colors.rgb(colorValue()));
      shown(1, black);
    }
  }

  /** Shows the next dots, which lie within one part of the line. */
  public void show(int dots, boolean black) {
    if (!de()) {
      return;
    }
    CharacterGenerator characters = font;
    int dot = beam.dot();
    if (black) {
      memo.forget();
      screen.fill(dot, dots, 0);
    } else if (characters != null) {
      painter.text(this, characters, timing.cellWidth(), dot, dot + dots);
    } else if (timing.cellWidth() > 1
        || !memo.recall(memory(), addresses.counter(), colors, dot, dots)) {
      painter.pixels(memory(), addresses.counter(), timing.cellWidth(), dot, dot + dots);
    }
    shown(dots, black);
  }

  /** The clock edge. */
  public void tick() {
    clock++;
    beam.tick();
    moved(beam.dotInCell() == 0 ? 1 : 0);
  }

  /** Several clock edges within one part of the line. */
  public void skip(int dots) {
    clock += dots;
    int column = beam.column();
    beam.skip(dots);
    moved(beam.column() - column);
  }

  public long clock() {
    return clock;
  }

  public boolean de() {
    return shownLine >= 0 && beam.dot() < timing.hActive();
  }

  /**
   * The screen line that this line period shows; -1 in vertical blanking, or while a panel idles.
   */
  public int shownLine() {
    return shownLine;
  }

  /** The row of the virtual screen under the beam, while {@link #de()} is high. */
  public int shownY() {
    return scroll.shown().bounds().y() + shownLine / timing.cellHeight();
  }

  /** The column of the virtual screen under the beam, while {@link #de()} is high. */
  public int shownX() {
    return scroll.shown().bounds().x() + beam.column();
  }

  /** The raster of {@link #shownLine()}, which on a panel is not the raster counter's. */
  public int raster() {
    return raster;
  }

  /** The stored value under the beam, while {@link #de()} is high. */
  public int cell() {
    return memory().get(addresses.counter());
  }

  /** What enters the color path, while {@link #de()} is high: the cell, or its glyph's dot. */
  public int colorValue() {
    CharacterGenerator characters = font;
    return characters == null
        ? cell()
        : characters.color(characters.glyphRow(cell(), raster), beam.dotInCell());
  }

  /** The refresh memory that this frame comes from. */
  public CellPlane memory() {
    return buffer.memory(scroll.shown().memory());
  }

  public Beam beam() {
    return beam;
  }

  public AddressGenerator addresses() {
    return addresses;
  }

  public ScrollController scroll() {
    return scroll;
  }

  public @Nullable CharacterGenerator font() {
    return font;
  }

  public @Nullable RewriteScheduler panel() {
    return panel;
  }

  public ColorPath colors() {
    return colors;
  }

  public LightPen pen() {
    return pen;
  }

  public Screen screen() {
    return screen;
  }

  private void shown(int dots, boolean black) {
    screen.drawn(shownLine, beam.dot() + dots);
    if (pen.sees(shownLine, beam.dot(), dots)) {
      pen.latch(addresses.counter() + pen.dot() / timing.cellWidth() - beam.column());
    }
    RewriteScheduler scheduler = panel;
    if (black && scheduler != null) {
      scheduler.log().blank();
    }
  }

  private void moved(int cells) {
    if (beam.dot() == 0) {
      startLine();
    } else if (cells > 0) {
      addresses.count(cells);
      if (beam.hd() && beam.dotInCell() == 0 && beam.re() && beam.vr() && panel == null) {
        addresses.latchNextRow(scroll.shown().memoryWidth() - scroll.shown().bounds().width());
      }
    }
  }

  /**
   * What happens at dot 0 is done at the edge before it, so that a machine at rest shows the
   * signals of the coming clock. Nothing that takes no clock can change its inputs.
   */
  private void startLine() {
    if (beam.line() == 0) {
      scroll.startFrame();
    }
    Viewport viewport = scroll.shown();
    RewriteScheduler scheduler = panel;
    if (scheduler != null) {
      scheduler.startPeriod(clock);
      shownLine = scheduler.period().line();
      raster = Math.max(0, shownLine) % timing.cellHeight();
      // A panel's lines come in any order, so nothing can be counted on from the line before.
      addresses.preset(
          viewport.startAddress()
              + Math.max(0, shownLine) / timing.cellHeight() * viewport.memoryWidth());
    } else {
      shownLine = beam.vr() ? beam.line() : -1;
      raster = beam.raster();
      if (!beam.vr() || beam.line() == 0) {
        addresses.preset(scroll.pending().startAddress());
      } else if (raster == 0 && timing.hTotal() == timing.hActive()) {
        addresses.preset(addresses.latch() + viewport.memoryWidth());
      }
    }
    addresses.reload();
  }
}
