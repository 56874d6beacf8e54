package org.beamstep.views.palette;

import java.util.List;
import org.beamstep.sim.Machine;
import org.beamstep.sim.color.Channel;
import org.beamstep.sim.color.DacBit;
import org.beamstep.sim.timeline.WayOut;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** For the pixel under the beam: each DAC input's level, and the bit that drives it. */
final class WiringCanvas extends ColorCanvas {
  private static final String NO_LEVEL = "\u2013";
  private static final int NAMES = 46;
  private static final int TOTALS = 34;
  private static final int TITLE = 24;

  WiringCanvas(Composite parent, Machine machine) {
    super(parent, "Sources of the DAC inputs", machine);
  }

  @Override
  protected void paint(GC gc, Theme theme) {
    gc.setFont(font(0.9, SWT.NORMAL));
    WayOut out = WayOut.of(machine());
    String title =
        out == null
            ? "Blanking; wired as for d = 0"
            : "d = "
                + Words.value(out.value(), machine().spec())
                + ", p = entry "
                + out.paletteAddress();
    gc.drawString(Ink.elided(gc, title, getSize().x - NAMES), NAMES, 4, true);
    Symbol.swatch(out == null ? Rgb.BLACK : machine().colors().rgb(out.value()))
        .paint(gc, NAMES / 2, 12, theme);
    for (Channel channel : Channel.values()) {
      Rectangle last = box(channel, 0);
      gc.setForeground(color(channel, theme));
      Ink.centered(gc, name(channel), new Rectangle(0, last.y, NAMES, last.height));
      gc.setForeground(theme.text());
      Ink.centered(
          gc,
          out == null ? NO_LEVEL : Integer.toString(channel.of(out.dacInputs())),
          new Rectangle(last.x + last.width, last.y, TOTALS, last.height));
    }
    for (DacBit bit : sources(out)) {
      paintBit(gc, bit, out == null ? NO_LEVEL : bit.high() ? "1" : "0", theme);
    }
  }

  @Override
  protected @Nullable String hoverAt(int x, int y) {
    WayOut out = WayOut.of(machine());
    for (DacBit bit : sources(out)) {
      if (box(bit.channel(), bit.bit()).contains(x, y)) {
        return "Bit "
            + bit.bit()
            + " of the "
            + name(bit.channel())
            + " DAC comes from "
            + (bit.fromPalette()
                ? name(bit.channel())
                    + " bit "
                    + bit.sourceBit()
                    + (out == null
                        ? " of the palette entry"
                        : " of palette entry " + out.paletteAddress())
                : "bit " + bit.sourceBit() + " of the cell");
      }
    }
    return null;
  }

  /** In blanking no pixel drives the wires, but they are still there. */
  private List<DacBit> sources(@Nullable WayOut out) {
    return out == null ? machine().colors().sources(0) : out.sources();
  }

  /** A bit from the cell is filled; one from the palette is outlined. */
  private void paintBit(GC gc, DacBit bit, String level, Theme theme) {
    Rectangle box = box(bit.channel(), bit.bit());
    Color color = color(bit.channel(), theme);
    if (bit.fromPalette()) {
      Ink.frame(gc, box, color, 1);
    } else {
      gc.setBackground(theme.tint(color));
      gc.fillRectangle(box);
    }
    gc.setForeground(theme.text());
    gc.setFont(smallFont());
    String from = bit.fromPalette() ? "p" : "d";
    // Side by side, the names in narrow boxes would run together.
    boolean stacked = gc.stringExtent("d15").x + 2 > box.width;
    List<String> lines =
        stacked
            ? List.of(level, from, "" + bit.sourceBit())
            : List.of(level, from + bit.sourceBit());
    int pitch = (box.height - 2) / lines.size();
    for (int i = 0; i < lines.size(); i++) {
      gc.setFont(i == 0 ? font(1, SWT.BOLD) : smallFont());
      Ink.centered(gc, lines.get(i), new Rectangle(box.x, box.y + 1 + i * pitch, box.width, pitch));
    }
  }

  private Rectangle box(Channel channel, int bit) {
    int bits = machine().spec().color().dacBits();
    int width = Math.max(12, Math.min(44, (getSize().x - NAMES - TOTALS) / bits));
    int height = Math.max(40, Math.min(52, (getSize().y - TITLE) / 3));
    return new Rectangle(
        NAMES + (bits - 1 - bit) * width,
        TITLE + channel.ordinal() * height,
        width - 2,
        height - 4);
  }
}
