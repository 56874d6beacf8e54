package org.beamstep.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.beamstep.base.Numbers;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.ContentKind;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.write.AluOp;

/** Draws a script that suits a configuration. */
final class RandomScript {
  static final String IMAGE = "image.png";

  private final Random random;
  private final AdapterSpec spec;
  private final boolean overrides;
  private final StringBuilder text = new StringBuilder();

  RandomScript(Random random, AdapterSpec spec, boolean overrides) {
    this.random = random;
    this.spec = spec;
    this.overrides = overrides;
  }

  String text() {
    if (random.nextInt(4) > 0) {
      line("init");
    }
    block(random.nextInt(8, 24), 0);
    return text.toString();
  }

  private void block(int commands, int depth) {
    for (int i = 0; i < commands; i++) {
      int kind = random.nextInt(20);
      if (kind < 7) {
        draw();
      } else if (kind < 11) {
        writeSetting();
      } else if (kind < 15) {
        scanSetting();
      } else if (kind < 19 || depth == 2) {
        other();
      } else {
        line("repeat", random.nextInt(4));
        block(random.nextInt(4), depth + 1);
        line("end");
      }
    }
  }

  private void draw() {
    int width = spec.buffer().width();
    switch (random.nextInt(8)) {
      case 0, 1 ->
          line(
              "pixels",
              x(),
              y(),
              random
                  .ints(random.nextInt(1, width + 2), 0, codes())
                  .mapToObj(String::valueOf)
                  .collect(Collectors.joining(" ")));
      case 2 -> line("image", x(), y(), IMAGE);
      case 3, 4 -> line("fill", -width, -20, 3 * width, 40, random.nextInt(codes()));
      default ->
          line(
              "fill",
              x(),
              y(),
              random.nextInt(width + 2),
              random.nextInt(spec.buffer().height() + 2),
              random.nextInt(codes()));
    }
  }

  private void writeSetting() {
    switch (random.nextInt(overrides ? 6 : 4)) {
      case 0, 1 -> line("window", window());
      case 2, 3 -> line("alu", pick(AluOp.values()).label());
      case 4 ->
          line(
              "range",
              random.nextInt(spec.maxValue() / 2),
              random.nextInt(spec.maxValue() / 3, spec.maxValue() + 1));
      default -> line("bypass", random.nextInt(3) == 0 ? "on" : "off");
    }
  }

  private void scanSetting() {
    int kind = random.nextInt(8);
    if (kind == 0) {
      line("pen", random.nextInt(spec.timing().hActive()), random.nextInt(spec.timing().vActive()));
    } else if (kind < 3) {
      line(
          random.nextBoolean() ? "scroll" : "scroll by",
          random.nextInt(-6, 13),
          random.nextInt(-3, 6));
    } else if (kind < 5 && spec.color().cellBits() == 16) {
      ColorMode mode = pick(ColorMode.values());
      line("mode", mode.getLiteral());
      line(
          mode != ColorMode.INDEXED && random.nextBoolean()
              ? "palette direct"
              : "// the palette stays");
    } else if (kind > 3 && spec.panel() != null) {
      line(
          pick(
              new String[] {
                "temperature " + random.nextInt(-5, 60),
                "content " + pick(ContentKind.values()).getLiteral(),
                "switch A",
                "switch B"
              }));
    } else {
      line(
          "palette",
          random.nextInt(random.nextBoolean() ? 4 : 256),
          Numbers.formatRgb(random.nextInt(1 << 24)));
    }
  }

  private void other() {
    TimingSpec timing = spec.timing();
    switch (random.nextInt(10)) {
      case 0 -> line("move", window(), x(), y());
      case 1 -> line("raise", window());
      case 2 -> line("wait", random.nextInt(2 * timing.hTotal()), "clocks");
      case 3 -> line("wait", random.nextInt(3), "lines");
      case 4 -> line("wait line", random.nextInt(timing.vTotal()));
      case 5 -> line(timing.vTotal() > timing.vActive() ? "wait vblank" : "wait frame");
      case 6 -> line("wait 1 frame");
      case 7 -> line("expect pixel 0 0 0");
      case 8 -> line("expect written", random.nextInt(3));
      default -> line(random.nextInt(3) == 0 ? "init" : "expect screen 0 0 #000000");
    }
  }

  /** Codes that every window has, since a loop may reach a line with either of two selected. */
  private int codes() {
    return spec.windows().stream().mapToInt(WindowSpec::codes).min().orElseThrow();
  }

  private String window() {
    return spec.windows().get(random.nextInt(spec.windows().size())).name();
  }

  private int x() {
    return random.nextInt(-4, spec.buffer().width() / 2 + 1);
  }

  private int y() {
    return random.nextInt(-2, spec.buffer().height() / 2 + 1);
  }

  private <T> T pick(T[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void line(Object... words) {
    text.append(Arrays.stream(words).map(String::valueOf).collect(Collectors.joining(" ")))
        .append('\n');
  }
}
