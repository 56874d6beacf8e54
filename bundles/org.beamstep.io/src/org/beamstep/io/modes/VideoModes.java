package org.beamstep.io.modes;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import org.beamstep.model.spec.TimingSpec;

/** The table of VESA DMT and CTA-861 modes, and the search for the one nearest to a timing. */
public final class VideoModes {
  /** Both standards allow the dot clock to be this far off. */
  private static final double CLOCK_TOLERANCE = 0.005;

  private static final List<VideoMode> ALL = load();

  private record Field(String name, int weight, ToIntFunction<TimingSpec> value) {}

  /** A picture of the right size counts for more than porches of the right length. */
  private static final List<Field> FIELDS =
      List.of(
          new Field("hActive", 16, TimingSpec::hActive),
          new Field("hFront", 1, TimingSpec::hFront),
          new Field("hSync", 1, TimingSpec::hSync),
          new Field("hBack", 1, TimingSpec::hBack),
          new Field("vActive", 16, TimingSpec::vActive),
          new Field("vFront", 1, TimingSpec::vFront),
          new Field("vSync", 1, TimingSpec::vSync),
          new Field("vBack", 1, TimingSpec::vBack));

  private VideoModes() {}

  /** DMT first, then CTA-861, then the 70 Hz modes of IBM's VGA. Some are interlaced. */
  public static List<VideoMode> all() {
    return ALL;
  }

  /** The nearest progressive mode. A dot clock of 0 stands for an unknown one. */
  public static ModeMatch nearest(TimingSpec timing) {
    VideoMode mode = best(timing.pixelClockHz(), other -> distance(timing, other));
    return new ModeMatch(mode, differences(timing, mode.timing()));
  }

  /** The nearest progressive mode to what the sync pins alone show. The clock may be 0. */
  public static VideoMode nearestBySync(
      int hTotal, int hSync, int vTotal, int vSync, long pixelClockHz) {
    return best(
        pixelClockHz,
        other ->
            4 * (gap(hTotal, other.hTotal()) + gap(vTotal, other.vTotal()))
                + gap(hSync, other.hSync())
                + gap(vSync, other.vSync()));
  }

  /** The clock only breaks ties, since testbenches often run at a convenient one. */
  private static VideoMode best(long clockHz, ToLongFunction<TimingSpec> distance) {
    return ALL.stream()
        .filter(mode -> !mode.interlaced())
        .min(
            Comparator.comparingLong((VideoMode mode) -> distance.applyAsLong(mode.timing()))
                .thenComparingDouble(
                    mode ->
                        clockHz > 0
                            ? gap(clockHz, mode.timing().pixelClockHz())
                            : Math.abs(mode.refreshHz() - 60)))
        .orElseThrow();
  }

  private static long distance(TimingSpec a, TimingSpec b) {
    long sum =
        (a.hSyncPositive() == b.hSyncPositive() ? 0 : 1)
            + (a.vSyncPositive() == b.vSyncPositive() ? 0 : 1);
    for (Field field : FIELDS) {
      sum += field.weight * gap(field.value.applyAsInt(a), field.value.applyAsInt(b));
    }
    return sum;
  }

  private static long gap(long a, long b) {
    return Math.abs(a - b);
  }

  private static List<String> differences(TimingSpec timing, TimingSpec standard) {
    List<String> found = new ArrayList<>();
    long clock = timing.pixelClockHz();
    if (clock > 0
        && gap(clock, standard.pixelClockHz()) > CLOCK_TOLERANCE * standard.pixelClockHz()) {
      found.add(
          "the dot clock is "
              + Rates.megahertz(clock)
              + " MHz, not "
              + Rates.megahertz(standard.pixelClockHz()));
    }
    for (Field field : FIELDS) {
      int actual = field.value.applyAsInt(timing);
      int wanted = field.value.applyAsInt(standard);
      if (actual != wanted) {
        found.add(field.name + " is " + actual + ", not " + wanted);
      }
    }
    if (timing.hSyncPositive() != standard.hSyncPositive()) {
      found.add("hsync" + polarity(timing.hSyncPositive()));
    }
    if (timing.vSyncPositive() != standard.vSyncPositive()) {
      found.add("vsync" + polarity(timing.vSyncPositive()));
    }
    return List.copyOf(found);
  }

  private static String polarity(boolean positive) {
    return positive ? " is positive, not negative" : " is negative, not positive";
  }

  private static List<VideoMode> load() {
    try (InputStream in =
        Objects.requireNonNull(VideoModes.class.getResourceAsStream("modes.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(VideoModes::parse)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static VideoMode parse(String line) {
    String[] fields = line.split(" ");
    int[] n = Arrays.stream(fields, 2, 11).mapToInt(Integer::parseInt).toArray();
    TimingSpec timing =
        new TimingSpec(
            1000L * n[0],
            n[1],
            n[2],
            n[3],
            n[4],
            n[5],
            n[6],
            n[7],
            n[8],
            fields[11].startsWith("+"),
            fields[11].endsWith("+"),
            1,
            1);
    return new VideoMode(
        fields[0] + " " + fields[1], timing, "i".equals(fields[12]), "r".equals(fields[12]));
  }
}
