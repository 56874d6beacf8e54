package org.beamstep.trace.vcd;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;

/** Counts how often each signal of a trace is given a value, its first included. */
public final class SignalCensus implements ChangeListener {
  /** A bus that was dumped bit by bit changes once at a time, however many of its bits do. */
  public record Entry(TraceSignal signal, long changes) {}

  private static final int[] NONE = {};

  private final List<TraceSignal> signals;
  private final long[] changesByCode;
  private final int[][] busesByCode;
  private final long[] busChanges;
  private final long[] busSteps;
  private long step = 1;

  private SignalCensus(VcdHeader header) {
    signals = header.signals();
    changesByCode = new long[header.codes()];
    busesByCode = new int[header.codes()][];
    busChanges = new long[signals.size()];
    busSteps = new long[signals.size()];
    Arrays.fill(busesByCode, NONE);
    for (int bus : IntStream.range(0, signals.size()).filter(this::isJoined).toArray()) {
      for (TraceSignal.Part part : signals.get(bus).parts()) {
        int[] buses = Arrays.copyOf(busesByCode[part.code()], busesByCode[part.code()].length + 1);
        buses[buses.length - 1] = bus;
        busesByCode[part.code()] = buses;
      }
    }
  }

  /** In the order of their declarations. */
  public static List<Entry> take(Path trace, Progress progress) throws InputException {
    try (VcdReader reader = VcdReader.open(trace, progress)) {
      SignalCensus census = new SignalCensus(reader.header());
      boolean[] all = new boolean[reader.header().codes()];
      Arrays.fill(all, true);
      reader.read(all, census);
      return census.entries();
    }
  }

  @Override
  public void advance(double time) {
    step++;
  }

  @Override
  public void change(int code, long bits, long unknown) {
    changesByCode[code]++;
    for (int bus : busesByCode[code]) {
      busChanges[bus] += busSteps[bus] == step ? 0 : 1;
      busSteps[bus] = step;
    }
  }

  private boolean isJoined(int signal) {
    return signals.get(signal).parts().size() > 1;
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < signals.size(); i++) {
      TraceSignal signal = signals.get(i);
      entries.add(
          new Entry(
              signal, isJoined(i) ? busChanges[i] : changesByCode[signal.parts().get(0).code()]));
    }
    return entries;
  }
}
