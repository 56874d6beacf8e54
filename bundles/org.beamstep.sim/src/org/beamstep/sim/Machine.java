package org.beamstep.sim;

import java.util.Objects;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.buffer.DisplayBuffer;
import org.beamstep.sim.color.ColorPath;
import org.beamstep.sim.panel.RewriteScheduler;
import org.beamstep.sim.scan.Beam;
import org.beamstep.sim.scan.Scan;
import org.beamstep.sim.scan.Screen;
import org.beamstep.sim.script.Command;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.script.Statement;
import org.beamstep.sim.write.Lane;
import org.beamstep.sim.write.Layout;
import org.beamstep.sim.write.Sweep;
import org.beamstep.sim.write.WritePort;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The adapter and its script. It rests just before a clock edge: what it shows are the signals of
 * clock number {@link #clock()}, and the beat that it shows has not been stored yet.
 *
 * <p>{@link #tick()} follows the block diagram; {@link #span} does many clocks at once. They never
 * disagree. One thread at a time may advance a machine; one that nobody advances may be read and
 * copied by any number.
 */
public final class Machine {
  private final Program program;
  private final DisplayBuffer buffer;
  private final WritePort port;
  private final Scan scan;
  private final Sequencer sequencer;
  private Layout layout;
  private int window;
  private @Nullable Command command;
  private @Nullable Sweep sweep;

  /** Of a command without a sweep. */
  private long clocksLeft;

  private boolean begun;
  private long lastBusyClock = -1;

  /** At reset. */
  public Machine(Program program) {
    this(program, false);
  }

  /**
   * At reset; with {@code marking} it keeps {@link WritePort#marks()}, which takes time and memory.
   */
  public Machine(Program program, boolean marking) {
    this.program = program;
    buffer = program.bufferAtReset();
    port = new WritePort(program.spec(), buffer, marking);
    scan = new Scan(program.spec(), buffer, program.glyphs());
    sequencer = new Sequencer(program.script());
    layout = Layout.of(program.spec().windows());
    decode();
  }

  /** An independent copy. It is cheap at any size, since both share all that neither changes. */
  public Machine(Machine original) {
    program = original.program;
    buffer = new DisplayBuffer(original.buffer);
    port = new WritePort(original.port, buffer);
    scan = new Scan(original.scan, buffer);
    sequencer = new Sequencer(original.sequencer);
    layout = original.layout;
    window = original.window;
    command = original.command;
    Sweep cursor = original.sweep;
    sweep = cursor == null ? null : new Sweep(cursor);
    clocksLeft = original.clocksLeft;
    begun = original.begun;
    lastBusyClock = original.lastBusyClock;
  }

  /** Does one clock, after any commands that take none. */
  public void tick() {
    settle();
    begin();
    scan.show(black());
    Sweep beat = beat();
    if (beat != null) {
      offerToPanel(beat, 1);
      beat.beat(port);
    } else if (command instanceof Setting setting) {
      apply(setting);
    }
    scan.tick();
    used(1);
  }

  /** Does at least one and at most {@code most} clocks, after any commands that take none. */
  public void span(long most) {
    settle();
    begin();
    int clocks = (int) Math.min(most, steadyClocks());
    Sweep beat = beat();
    if (beat == null) {
      scan.show(clocks, black());
      if (command instanceof Setting setting) {
        apply(setting);
      }
    } else if (scan.de() && beat.y() == scan.shownY() && beat.x() <= scan.shownX()) {
      // The sweep follows the beam along one row. It may only reach what has been shown.
      clocks = Math.min(clocks, Math.max(1, (scan.shownX() - beat.x()) / spec().buffer().lanes()));
      scan.show(clocks, black());
      offerToPanel(beat, clocks);
      beat.beats(port, clocks);
    } else {
      // The sweep is on another row, or ahead of the beam, which is never the faster.
      offerToPanel(beat, clocks);
      beat.beats(port, clocks);
      scan.show(clocks, black());
    }
    scan.skip(clocks);
    used(clocks);
  }

  /** Runs in spans up to a clock, and settles there. */
  public void runTo(long clock) {
    while (clock() < clock) {
      span(clock - clock());
    }
    settle();
  }

  /** Completes the commands that take no clock, so that the signals are those of the coming one. */
  public void settle() {
    while (instant()) {
      retire();
    }
  }

  /** Whether the current command takes no clock. */
  public boolean instant() {
    Sweep cursor = sweep;
    return command != null && (cursor == null ? clocksLeft == 0 : cursor.done());
  }

  /** Completes the current command, which must be {@link #instant()}. */
  public void retire() {
    begin();
    sequencer.advance(clock());
    decode();
  }

  /** Changes a register or a location at once. */
  public void apply(Setting setting) {
    Registers.write(setting, this);
  }

  /**
   * The coming clocks, at least 1, in which no register changes and the beam and the write cursor
   * each only move along their row.
   */
  public int steadyClocks() {
    int dots = beam().dotsLeftInPart();
    Sweep beat = beat();
    if (beat != null) {
      return Math.min(dots, beat.beatsLeftInRow());
    }
    return clocksLeft > 0 ? (int) Math.min(dots, clocksLeft) : dots;
  }

  /** The current command's write cursor, even while it waits for a single port; else null. */
  public @Nullable Sweep sweep() {
    Sweep cursor = sweep;
    return cursor == null || cursor.done() ? null : cursor;
  }

  /** The write cursor, if the coming clock does a beat. */
  public @Nullable Sweep beat() {
    return spec().buffer().singlePort() && scan.de() ? null : sweep();
  }

  /** How many locations the coming beat sweeps; 0 without one. */
  public int laneCount() {
    Sweep beat = beat();
    return beat == null ? 0 : beat.reach(1) - beat.x();
  }

  /** One write of the coming beat; null if that lane writes nothing. */
  public @Nullable Lane lane(int index) {
    Sweep beat = beat();
    return beat == null || index >= laneCount() ? null : beat.probe(port, beat.x() + index);
  }

  /** The color pins in the coming clock, as 0xRRGGBB. */
  public int rgb() {
    return scan.de() && !black() ? colors().rgb(scan.colorValue()) : 0;
  }

  /** Whether {@code init} is running, which blanks the color pins. */
  public boolean black() {
    return command instanceof Command.Init;
  }

  /** Whether a frame has just ended in which no command used a clock: the end of a plain run. */
  public boolean afterIdleFrame() {
    return beam().dot() == 0
        && beam().line() == 0
        && lastBusyClock < clock() - spec().timing().frameClocks();
  }

  public long clock() {
    return scan.clock();
  }

  public Moment moment() {
    return new Moment(clock(), sequencer.started().commands());
  }

  public Program program() {
    return program;
  }

  public AdapterSpec spec() {
    return program.spec();
  }

  public DisplayBuffer buffer() {
    return buffer;
  }

  public WritePort port() {
    return port;
  }

  public Scan scan() {
    return scan;
  }

  public Beam beam() {
    return scan.beam();
  }

  public ColorPath colors() {
    return scan.colors();
  }

  public Screen screen() {
    return scan.screen();
  }

  public Sequencer sequencer() {
    return sequencer;
  }

  public Layout layout() {
    return layout;
  }

  /** The selected window, where it is now. */
  public WindowSpec window() {
    return layout.windows().get(window);
  }

  /** The selected window's place in the file. */
  public int windowNumber() {
    return window;
  }

  void select(int number) {
    window = number;
  }

  private void decode() {
    Statement statement = sequencer.statement();
    command = statement == null ? null : statement.command();
    sweep = statement == null ? null : Decoder.sweep(statement.command(), this);
    clocksLeft = statement == null ? 0 : Decoder.clocks(statement.command(), this);
    begun = false;
  }

  /**
   * Until its first clock a command leaves the layout, counts and marks of the one before in view.
   */
  private void begin() {
    Sweep cursor = sweep;
    if (!begun && cursor != null) {
      layout = Decoder.layoutAfter(Objects.requireNonNull(command), this);
      port.begin(cursor);
    }
    begun = true;
  }

  private void offerToPanel(Sweep beat, int beats) {
    RewriteScheduler panel = scan.panel();
    if (panel != null) {
      panel.offer(beat.y() - scan.scroll().shown().bounds().y(), clock(), beats);
    }
  }

  private void used(int clocks) {
    if (command != null) {
      lastBusyClock = clock() - 1;
      clocksLeft -= sweep == null ? clocks : 0;
      if (instant()) {
        retire();
      }
    }
  }
}
