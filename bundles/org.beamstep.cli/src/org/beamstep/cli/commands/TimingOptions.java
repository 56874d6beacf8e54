package org.beamstep.cli.commands;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.beamstep.base.InputException;
import org.beamstep.base.Place;
import org.beamstep.io.modes.Crtc6845;
import org.beamstep.io.modes.Crtc6845.Variant;
import org.beamstep.io.modes.Edid;
import org.beamstep.io.modes.ImportedTiming;
import org.beamstep.io.modes.ModeNames;
import org.beamstep.io.modes.Modelines;
import org.beamstep.io.modes.Rates;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;

/** The sources of a timing for {@code import}, as a mixin. */
final class TimingOptions {
  @Option(
      names = "--mode",
      paramLabel = "NAME",
      description = "A VESA or CTA mode: 640x480@60, 1080p50, SVGA, 'VIC 16'.")
  private @Nullable String mode;

  @Option(
      names = "--modeline",
      paramLabel = "TEXT",
      description = "An X11 modeline, as cvt, gtf or xrandr --verbose prints it.")
  private @Nullable String modeline;

  @Option(
      names = "--edid",
      paramLabel = "F",
      description = "The preferred timing of an EDID, binary or hexadecimal.")
  private @Nullable Path edid;

  @Option(
      names = "--crtc",
      paramLabel = "R0,R1,...",
      description = "The registers R0 to R9 of a 6845. Needs --clock.")
  private @Nullable String crtc;

  @Option(
      names = "--clock",
      paramLabel = "HZ",
      description = "The dot clock for --crtc: 14318180 or 14.318MHz.")
  private @Nullable String clock;

  @Option(
      names = "--variant",
      paramLabel = "CHIP",
      description = "HD6845S (default; R3 holds the vsync width) or MC6845 (16 lines).")
  private @Nullable Variant variant;

  /**
   * Null if no source is given.
   *
   * @param cellWidth 0 if none is given
   */
  @Nullable
  ImportedTiming read(BaseCommand command, int cellWidth) throws InputException {
    if (Arrays.asList(mode, modeline, edid, crtc).stream().filter(Objects::nonNull).count() > 1) {
      throw command.misuse("give only one of --mode, --modeline, --edid and --crtc");
    }
    String registers = crtc;
    String hertz = clock;
    if (registers != null) {
      if (hertz == null) {
        throw command.misuse("--crtc needs the dot clock, as in --clock 14.318MHz");
      }
      Variant chip = variant;
      return Crtc6845.parse(
          registers,
          chip == null ? Variant.HD6845S : chip,
          Rates.parseHertz(hertz, option("--clock")),
          cellWidth,
          option("--crtc"));
    }
    if (hertz != null || variant != null) {
      throw command.misuse("--clock and --variant go with --crtc");
    }
    String name = mode;
    if (name != null) {
      return ImportedTiming.of(ModeNames.find(name, option("--mode")));
    }
    String text = modeline;
    if (text != null) {
      return Modelines.parse(text, option("--modeline"));
    }
    Path file = edid;
    return file == null ? null : Edid.read(file);
  }

  private static Place option(String name) {
    return new Place(name, 1, 1);
  }
}
