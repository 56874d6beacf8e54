package org.beamstep.sim.signal;

import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.panel.RewriteScheduler;
import org.beamstep.sim.write.Lane;

/**
 * Reads a signal now, and bounds it over coming clocks, so that a condition can be ruled out for a
 * span.
 */
interface Source {
  long read(Machine machine, int lane);

  /**
   * Over all lanes of at most {@link Machine#steadyClocks()} clocks, starting with the coming one.
   */
  Bounds over(Machine machine, int clocks);

  /** A value of a machine that depends on a number. */
  @FunctionalInterface
  interface Of {
    long apply(Machine machine, int argument);
  }

  /** Changes only between spans. */
  static Source steady(ToLongFunction<Machine> value) {
    return rising(value, (machine, clocks) -> 0);
  }

  static Source flag(Predicate<Machine> level) {
    return steady(machine -> level.test(machine) ? 1 : 0);
  }

  /** Never falls within a span, and rises by at most {@code gain} in so many clocks. */
  static Source rising(ToLongFunction<Machine> value, Of gain) {
    return new Source() {
      @Override
      public long read(Machine machine, int lane) {
        return value.applyAsLong(machine);
      }

      @Override
      public Bounds over(Machine machine, int clocks) {
        long now = value.applyAsLong(machine);
        return new Bounds(now, now + gain.apply(machine, clocks - 1));
      }
    };
  }

  /**
   * A level that is steady while {@code de} could be high, and may change in horizontal blanking.
   */
  static Source nearLineEnd(Predicate<Machine> level) {
    return new Source() {
      @Override
      public long read(Machine machine, int lane) {
        return level.test(machine) ? 1 : 0;
      }

      @Override
      public Bounds over(Machine machine, int clocks) {
        TimingSpec timing = machine.spec().timing();
        boolean steady =
            clocks == 1 || machine.beam().dot() + clocks <= timing.hActive() - timing.cellWidth();
        return steady ? Bounds.of(read(machine, 0)) : Bounds.EITHER;
      }
    };
  }

  /** A value of one lane of the beat; 0 where that lane writes nothing. */
  static Source lane(ToLongFunction<Lane> value) {
    return new LaneSource(value, false);
  }

  static Source laneFlag(Predicate<Lane> level) {
    return lane(lane -> level.test(lane) ? 1 : 0);
  }

  /** A function of the stored value under the beam; 0 while {@code de} is low. */
  static Source cell(Of value) {
    return new ScanSource(value, false);
  }

  /** A function of what enters the color path; 0 while {@code de} is low. */
  static Source color(Of value) {
    return new ScanSource(value, true);
  }

  /** A color pin, which {@code init} blanks. */
  static Source pins(IntUnaryOperator part) {
    return color(
        (machine, value) -> machine.black() ? 0 : part.applyAsInt(machine.colors().rgb(value)));
  }

  /** A value of the panel that rises by at most a row's lines in a clock; 0 without a panel. */
  static Source panel(ToLongFunction<RewriteScheduler> value, boolean risesWithBeats) {
    return rising(
        machine -> {
          RewriteScheduler panel = machine.scan().panel();
          return panel == null ? 0 : value.applyAsLong(panel);
        },
        (machine, clocks) ->
            risesWithBeats && machine.beat() != null
                ? (long) clocks * machine.spec().timing().cellHeight()
                : 0);
  }
}
