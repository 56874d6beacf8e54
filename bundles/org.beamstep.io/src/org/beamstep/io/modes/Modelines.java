package org.beamstep.io.modes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;
import org.beamstep.model.spec.TimingSpec;

/** X11 modelines, as cvt, gtf, xrandr, xorg.conf and the X server's log have them. */
public final class Modelines {
  private static final int LONGEST = 4096;
  private static final int POSITIONS = 8;
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,5}(?:[.,]\\d{0,9})?)(?:mhz)?");
  private static final Pattern KEYWORD = Pattern.compile("\\bmodeline\\b|--newmode");
  private static final Pattern QUOTED_NAME =
      Pattern.compile("^\\s*(\"[^\"]*\"|'[^']*')(x[\\d.]+)?");

  /** The three lines of {@code xrandr --verbose}. */
  private static final Pattern VERBOSE =
      Pattern.compile(
          "([\\d.,]+)mhz (.*?)h: width (\\d+) start (\\d+) end (\\d+) total (\\d+) skew (\\d+) clock \\S+ v: height (\\d+) start (\\d+) end (\\d+) total (\\d+)");

  private static final List<String> FLAGS =
      List.of("+hsync", "-hsync", "+vsync", "-vsync", "doublescan", "*current", "+preferred");

  private Modelines() {}

  public static ImportedTiming parse(String text, Place place) throws InputException {
    List<String> words = words(text, place);
    Matcher clock = CLOCK.matcher(words.get(0));
    if (words.size() <= POSITIONS || !clock.matches()) {
      throw new InputException(
          place,
          "a modeline has a clock in MHz and eight positions, like: 25.175 640 656 752 800 480 490 492 525 -hsync -vsync");
    }
    List<String> flags = words.subList(POSITIONS + 1, words.size());
    checkFlags(flags, place);
    Axis h =
        axis(words.subList(1, 5), flags.contains("+hsync"), place).checked("horizontal", place);
    Axis v = axis(words.subList(5, 9), flags.contains("+vsync"), place).checked("vertical", place);
    List<String> notes = new ArrayList<>();
    for (String sync : List.of("hsync", "vsync")) {
      if (flags.contains("+" + sync) && flags.contains("-" + sync)) {
        throw new InputException(
            place, "both +" + sync + " and -" + sync + " are given; remove one");
      }
      if (!flags.contains("+" + sync) && !flags.contains("-" + sync)) {
        notes.add("The modeline gives no polarity for " + sync + "; it is taken as negative.");
      }
    }
    int scans = flags.contains("doublescan") ? 2 : 1;
    if (scans > 1) {
      notes.add("DoubleScan shows each row twice: the lines are doubled and cellHeight is 2.");
    }
    long hertz = Math.round(Double.parseDouble(clock.group(1).replace(',', '.')) * 1e6);
    return new ImportedTiming(
        Axis.timing(hertz, h, v.times(scans), 1, scans), "From a modeline", notes);
  }

  /** The clock keeps all its digits, so that parsing this gives the same timing. */
  public static String format(TimingSpec t) {
    BigDecimal clock = new BigDecimal(Rates.megahertz(t.pixelClockHz()));
    int hStart = t.hActive() + t.hFront();
    int vStart = t.vActive() + t.vFront();
    return String.format(
        Locale.ROOT,
        "Modeline \"%dx%d_%.2f\" %s %d %d %d %d %d %d %d %d %shsync %svsync",
        t.hActive(),
        t.vActive(),
        (double) t.pixelClockHz() / t.frameClocks(),
        clock.setScale(Math.max(2, clock.scale())).toPlainString(),
        t.hActive(),
        hStart,
        hStart + t.hSync(),
        t.hTotal(),
        t.vActive(),
        vStart,
        vStart + t.vSync(),
        t.vTotal(),
        t.hSyncPositive() ? "+" : "-",
        t.vSyncPositive() ? "+" : "-");
  }

  /** The clock, the positions and the flags, in lower case. */
  private static List<String> words(String text, Place place) throws InputException {
    if (text.length() > LONGEST) {
      throw new InputException(
          place, "this is longer than " + LONGEST + " characters; give one modeline");
    }
    String plain =
        text.toLowerCase(Locale.ROOT)
            .replaceAll("[\u201C\u201D\u201E]", "\"")
            .replaceAll("[\u2018\u2019]", "'")
            .replaceAll("[\u2013\u2212]", "-")
            // A shell joins cvt's comment to the modeline unless the substitution is quoted.
            .replaceAll("(?m)#(.*?mhz(?=\\h+modeline)|.*)", " ")
            .replaceAll("[\\h\\s\\uFEFF\\\\]+", " ");
    if (KEYWORD.matcher(plain).results().count() + VERBOSE.matcher(plain).results().count() > 1) {
      throw new InputException(place, "there are several modes here; give one");
    }
    Matcher verbose = VERBOSE.matcher(plain);
    Matcher keyword = KEYWORD.matcher(plain);
    if (verbose.find()) {
      plain =
          verbose
              .group()
              .replaceFirst(VERBOSE.pattern(), "$1 $3 $4 $5 $6 $8 $9 $10 $11 $2 hskew $7");
    } else if (keyword.find()) {
      plain = plain.substring(keyword.end());
    }
    plain =
        QUOTED_NAME
            .matcher(plain)
            .replaceFirst("")
            .replaceFirst("\\(.*\\)\\s*$", "")
            .replaceFirst(" hskew 0\\b", "");
    List<String> words = List.of(plain.strip().split(" +"));
    boolean bareName = words.size() > 1 && !CLOCK.matcher(words.get(0)).matches();
    return bareName ? words.subList(1, words.size()) : words;
  }

  private static void checkFlags(List<String> flags, Place place) throws InputException {
    for (String flag : flags) {
      if (flag.startsWith("interlace")) {
        throw ModeNames.interlaced("this modeline", place);
      }
      if (flag.matches("composite|[+-]?csync|hskew|vscan")) {
        String feature = flag.matches("hskew|vscan") ? flag : "composite sync (" + flag + ")";
        throw new InputException(
            place, feature + " is not modelled; remove the flag to import the rest");
      }
      if (Numbers.parse(flag).isPresent()) {
        throw new InputException(
            place,
            "there are too many numbers; give the clock in MHz, eight positions, and flags such as +hsync");
      }
      if (!FLAGS.contains(flag)) {
        throw new InputException(
            place,
            "unknown flag "
                + Suggestions.quote(flag)
                + Suggestions.hint(flag, FLAGS.subList(0, 5)));
      }
    }
  }

  private static Axis axis(List<String> words, boolean positive, Place place)
      throws InputException {
    int[] n = new int[words.size()];
    for (int i = 0; i < n.length; i++) {
      long value = Numbers.parse(words.get(i)).orElse(-1);
      if (value < 0 || value > Character.MAX_VALUE) {
        throw new InputException(
            place,
            "expected a position from 0 to 65535 but found " + Suggestions.quote(words.get(i)));
      }
      n[i] = (int) value;
    }
    return new Axis(n[0], n[1], n[2], n[3], positive);
  }
}
