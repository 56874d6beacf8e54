package org.beamstep.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.io.load.Programs;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;
import org.beamstep.sim.signal.Signal;
import org.beamstep.trace.compare.Comparer;
import org.beamstep.trace.compare.Comparison;
import org.beamstep.trace.measure.Measurement;

/**
 * A stand-in for a user's design: the model's pins, clock by clock, to be bent and then dumped as
 * registers would dump them, changing at the rising edge.
 */
final class Rig {
  static final int X = -1;
  static final List<String> COLORS = List.of("red", "green", "blue");

  /** A line is 24 clocks and a frame 18 lines. */
  static final String TIMING =
      "hActive='16' hFront='2' hSync='4' hBack='2' vActive='12' vFront='2' vSync='2' vBack='2'";

  static final int LINE = 24;
  static final int FRAME = 18 * LINE;

  final Program program;
  private final Path folder;
  private final Map<String, int[]> pins = new LinkedHashMap<>();
  private final Map<String, Integer> widths = new LinkedHashMap<>();
  private int clocks;
  private long period = 40;

  Rig(Path folder, Program program, int frames) {
    this.folder = folder;
    this.program = program;
    clocks = (int) (frames * program.spec().timing().frameClocks());
    Map<String, Signal> signals = new LinkedHashMap<>();
    List.of("hsync", "vsync", "de", "red", "green", "blue")
        .forEach(name -> signals.put(name, Signal.named(name).get()));
    if (program.spec().panel() != null) {
      signals.put("line", Signal.SENT_LINE);
    }
    signals.forEach((name, signal) -> add(name, signal.bits(program.spec()), clock -> 0));
    Machine machine = new Machine(program);
    for (int clock = 0; clock < clocks; clock++, machine.tick()) {
      machine.settle();
      for (var entry : signals.entrySet()) {
        pins.get(entry.getKey())[clock] = (int) Math.max(0, entry.getValue().read(machine));
      }
    }
  }

  /** A picture in which neighbouring dots differ, drawn in frame 0. */
  static Program program(Path folder, String timing, String more)
      throws IOException, InputException {
    List<String> colors =
        List.of("102F31", "FFFFFF", "C70915", "25A046", "3B60FF", "81817F", "E5D20B");
    StringBuilder entries = new StringBuilder();
    IntStream.range(0, 7)
        .forEach(i -> entries.append("<entry index='" + i + "' rgb='#" + colors.get(i) + "'/>"));
    Path display =
        Files.writeString(
            folder.resolve("rig.display"),
            "<d:Adapter xmlns:d='urn:beamstep:display:1'><timing pixelClockHz='25000000' "
                + timing
                + "/><buffer lanes='8'/><color>"
                + entries
                + "</color>"
                + more
                + "</d:Adapter>");
    StringBuilder script = new StringBuilder("init\n");
    for (int y = 0; y < 12; y++) {
      script.append("pixels 0 " + y);
      for (int x = 0; x < 16; x++) {
        script.append(" " + (x * (y % 6 + 1) + y * y + x / 7) % 7);
      }
      script.append("\n");
    }
    Files.writeString(folder.resolve("rig.scan"), script);
    return Programs.load(display, null);
  }

  int clocks() {
    return clocks;
  }

  int at(String pin, int clock) {
    return pins.get(pin)[Math.max(0, Math.min(clock, clocks - 1))];
  }

  /** The function sees the pins as they were. */
  Rig add(String pin, int width, IntUnaryOperator byClock) {
    pins.put(pin, IntStream.range(0, clocks).map(byClock).toArray());
    widths.put(pin, width);
    return this;
  }

  Rig bend(String pin, IntUnaryOperator byClock) {
    return add(pin, widths.get(pin), byClock);
  }

  Rig set(String pin, int clock, int value) {
    pins.get(pin)[clock] = value;
    return this;
  }

  Rig delay(int by, String... names) {
    List.of(names)
        .forEach(
            pin ->
                bend(pin, clock -> clock < by && COLORS.contains(pin) ? 0 : at(pin, clock - by)));
    return this;
  }

  Rig tint(IntUnaryOperator change) {
    COLORS.forEach(pin -> bend(pin, clock -> change.applyAsInt(at(pin, clock))));
    return this;
  }

  Rig drop(String... names) {
    pins.keySet().removeAll(Set.of(names));
    return this;
  }

  /** Makes a new sequence of clocks, each a copy of an old one. */
  Rig resample(IntStream oldClocks) {
    int[] order = oldClocks.toArray();
    pins.replaceAll((pin, values) -> IntStream.of(order).map(clock -> values[clock]).toArray());
    clocks = order.length;
    return this;
  }

  /** The same waveform beside a clock that is twice as fast. */
  Rig doubleClock() {
    period /= 2;
    return resample(IntStream.range(1, 2 * clocks).map(clock -> clock / 2));
  }

  Rig cut(int from, int to) {
    return resample(IntStream.range(from, to));
  }

  /** Stays in the first clock for a while, as counters do in reset. */
  Rig hold(int extra) {
    return resample(IntStream.range(-extra, clocks).map(clock -> Math.max(0, clock)));
  }

  Path dump() throws IOException {
    StringBuilder text =
        new StringBuilder("$timescale 1ns $end $scope module tb $end $var reg 1 ! clk $end\n");
    pins.keySet()
        .forEach(
            pin -> text.append("$var reg " + widths.get(pin) + " " + pin + " " + pin + " $end\n"));
    text.append("$upscope $end $enddefinitions $end\n#0 0!\n");
    for (int clock = 0; clock < clocks; clock++) {
      for (var pin : pins.entrySet()) {
        int value = pin.getValue()[clock];
        if (clock == 0 || value != pin.getValue()[clock - 1]) {
          text.append(
              "b" + (value == X ? "x" : Integer.toBinaryString(value)) + " " + pin.getKey() + "\n");
        }
      }
      text.append(
          "#" + (period * clock + period / 2) + " 0!\n#" + (period * clock + period) + " 1!\n");
    }
    return Files.writeString(folder.resolve("rig.vcd"), text);
  }

  Comparison compare(String... choices) throws Exception {
    return Comparer.compare(program, dump(), List.of(choices), false, Progress.NONE);
  }

  Comparison compareSettled(String... choices) throws Exception {
    return Comparer.compare(program, dump(), List.of(choices), true, Progress.NONE);
  }

  Measurement measure(String... choices) throws Exception {
    return Measurement.of(dump(), List.of(choices), Progress.NONE);
  }
}
