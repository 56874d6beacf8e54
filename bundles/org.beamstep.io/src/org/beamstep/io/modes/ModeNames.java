package org.beamstep.io.modes;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;
import org.beamstep.model.spec.TimingSpec;

/** Finds a standard mode by any of the names that people use for it. */
public final class ModeNames {
  private static final Pattern NUMBERED =
      Pattern.compile("(?:.*\\()?(dmt|vic|cta|cea)[-:_]?(0x\\p{XDigit}{1,2}|\\d{1,3})\\)?");
  private static final Pattern SIZED =
      Pattern.compile(
          "(?:(?<width>\\d{1,5})x)?(?<height>\\d{1,5})(?<scan>[pi]?)(?<early>rb?)?(?:[-@_x/]?(?<rate>\\d{1,3}(?:\\.\\d{1,6})?)(?:hz)?)?(?<late>[-_]?rb?|i)?(?:\\(ibmvga\\))?");
  private static final Pattern NICKNAMED = Pattern.compile("(\\d?[a-z]+\\+?)(.*)");
  private static final double USUAL_HZ = 60;

  /** DMT calls 72.8 Hz "72". */
  private static final double RATE_TOLERANCE_HZ = 0.9;

  private static final Map<String, String> NICKNAMES =
      pairs(
          "vga 640x480 svga 800x600 xga 1024x768 xga+ 1152x864 wxga 1280x800 wxga+ 1440x900 sxga 1280x1024"
              + " sxga+ 1400x1050 wsxga+ 1680x1050 uxga 1600x1200 wuxga 1920x1200 qwxga 2048x1152 wqxga 2560x1600"
              + " hd 1280x720 hd+ 1600x900 fhd 1920x1080 fullhd 1920x1080 uhd 3840x2160 4k 3840x2160 8k 7680x4320"
              + " ntsc 1440x480i pal 1440x576i");
  private static final Map<String, String> TELEVISION_WIDTHS =
      pairs("240p 1440 288p 1440 480p 720 576p 720 720p 1280 1080p 1920 2160p 3840 4320p 7680");

  private ModeNames() {}

  /**
   * Takes {@code 640x480@60}, {@code 1080p50}, {@code SVGA}, {@code 1920x1200RB}, {@code VIC 16},
   * {@code DMT 0x04} and the like. Without a rate it takes the one nearest to 60 Hz.
   *
   * @param place what to blame for a name that is unknown or interlaced
   */
  public static VideoMode find(String name, Place place) throws InputException {
    String text =
        name.toLowerCase(Locale.ROOT)
            .replaceAll("[\u00D7*]", "x")
            .replaceAll("(?<=\\d)\\h+(?=\\d)", "@")
            .replaceAll("[\\h\\s\"\u201C\u201D]", "")
            .replace(',', '.');
    Matcher numbered = NUMBERED.matcher(text);
    VideoMode mode =
        numbered.matches() ? byNumber(numbered, place) : bySize(name, expand(text), place);
    if (mode.interlaced()) {
      throw interlaced(mode.label(), place);
    }
    return mode;
  }

  /** The refusal of an interlaced mode, however it was given. */
  static InputException interlaced(String what, Place place) {
    return new InputException(
        place, what + " is interlaced, and interlace is not modelled; choose a progressive mode");
  }

  private static VideoMode byNumber(Matcher numbered, Place place) throws InputException {
    long number = Numbers.parse(numbered.group(2)).orElseThrow();
    String id =
        "dmt".equals(numbered.group(1))
            ? String.format(Locale.ROOT, "DMT 0x%02x", number)
            : "VIC " + number;
    return VideoModes.all().stream()
        .filter(mode -> mode.id().equals(id))
        .findFirst()
        .orElseThrow(() -> new InputException(place, "there is no mode " + id));
  }

  private static String expand(String text) {
    Matcher nick = NICKNAMED.matcher(text);
    if (!nick.matches() || !NICKNAMES.containsKey(nick.group(1))) {
      return text;
    }
    return NICKNAMES.get(nick.group(1)) + nick.group(2).replaceFirst("^(?=\\d)", "@");
  }

  private static VideoMode bySize(String name, String text, Place place) throws InputException {
    Matcher sized = SIZED.matcher(text);
    if (!sized.matches()) {
      throw new InputException(
          place,
          "unknown mode "
              + Suggestions.quote(name)
              + Suggestions.nearest(name, NICKNAMES.keySet())
                  .map(near -> "; did you mean " + Suggestions.quote(near) + "?")
                  .orElse("; name one like 640x480@60, 1080p50, SVGA, VIC 16 or DMT 0x04"));
    }
    String late = Objects.requireNonNullElse(sized.group("late"), "");
    if ("i".equals(sized.group("scan")) || "i".equals(late)) {
      throw interlaced(Suggestions.quote(name), place);
    }
    String height = sized.group("height");
    String size =
        Objects.requireNonNullElse(
                sized.group("width"), TELEVISION_WIDTHS.getOrDefault(height + "p", ""))
            + "x"
            + height;
    List<VideoMode> ofSize =
        VideoModes.all().stream().filter(mode -> mode.name().split("i?@")[0].equals(size)).toList();
    if (ofSize.isEmpty()) {
      throw new InputException(
          place,
          "no standard mode has the size of "
              + Suggestions.quote(name)
              + "; import a modeline from cvt instead");
    }
    String rate = sized.group("rate");
    double hertz = rate == null ? USUAL_HZ : Double.parseDouble(rate);
    boolean reduced = sized.group("early") != null || !late.isEmpty();
    return ofSize.stream()
        .filter(mode -> mode.reducedBlanking() || !reduced)
        .filter(mode -> rate == null || Math.abs(mode.refreshHz() - hertz) < RATE_TOLERANCE_HZ)
        .flatMap(mode -> hertz == Math.rint(hertz) ? Stream.of(mode) : withNtscRate(mode))
        .min(preference(hertz))
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "there is no standard mode "
                        + Suggestions.quote(name)
                        + "; that size has "
                        + ofSize.stream()
                            .map(VideoMode::name)
                            .distinct()
                            .collect(Collectors.joining(", "))));
  }

  /** A whole rate is nominal, and then normal blanking goes first; a fractional one is meant. */
  private static Comparator<VideoMode> preference(double hertz) {
    boolean nominal = hertz == Math.rint(hertz);
    return Comparator.comparing(VideoMode::interlaced)
        .thenComparingDouble(
            mode -> Math.abs((nominal ? Math.rint(mode.refreshHz()) : mode.refreshHz()) - hertz))
        .thenComparing(VideoMode::reducedBlanking);
  }

  /** CTA-861 allows each mode whose rate is a multiple of 6 Hz at 1000/1001 of its clock. */
  private static Stream<VideoMode> withNtscRate(VideoMode mode) {
    if (!mode.isCta() || mode.refreshHz() % 6 != 0) {
      return Stream.of(mode);
    }
    TimingSpec t = mode.timing();
    TimingSpec slower =
        new TimingSpec(
            Math.round(t.pixelClockHz() / 1.001),
            t.hActive(),
            t.hFront(),
            t.hSync(),
            t.hBack(),
            t.vActive(),
            t.vFront(),
            t.vSync(),
            t.vBack(),
            t.hSyncPositive(),
            t.vSyncPositive(),
            1,
            1);
    return Stream.of(mode, new VideoMode(mode.id(), slower, false, false));
  }

  private static Map<String, String> pairs(String text) {
    String[] words = text.split(" ");
    Map<String, String> map = new LinkedHashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      map.put(words[i], words[i + 1]);
    }
    return map;
  }
}
