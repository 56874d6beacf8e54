package org.beamstep.model.validation;

import java.util.BitSet;
import java.util.Objects;
import org.beamstep.base.Numbers;
import org.beamstep.base.Suggestions;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.CharacterFont;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.ColorStage;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.PaletteEntry;
import org.beamstep.model.spec.ColorSpec;

/** The palette, the DACs and the character generator. */
final class ColorRules {
  private static final int LAST_INDEX = ColorSpec.PALETTE_SIZE - 1;

  private ColorRules() {}

  static void check(Adapter adapter, Findings findings) {
    if (adapter.getColor() != null) {
      color(adapter.getColor(), findings);
    }
    CharacterFont font = adapter.getFont();
    if (font == null) {
      return;
    }
    QuickFix removal = new QuickFix("Remove the font", () -> adapter.setFont(null));
    findings.fileExists(font, Literals.CHARACTER_FONT__FILE, "font file", removal);
    findings.within(font, Literals.CHARACTER_FONT__FOREGROUND, 0, LAST_INDEX);
    findings.within(font, Literals.CHARACTER_FONT__BACKGROUND, 0, LAST_INDEX);
    if (!Sizes.isIndexed(adapter)) {
      findings.add(
          Rule.FONT_NEEDS_INDEXED,
          font,
          null,
          "a font needs the indexed color mode, not "
              + adapter.getColor().getMode()
              + "; change the mode or remove the font",
          Findings.set(adapter.getColor(), Literals.COLOR_STAGE__MODE, ColorMode.INDEXED),
          removal);
    }
  }

  private static void color(ColorStage color, Findings findings) {
    if (color.getDacBits() != 6 && color.getDacBits() != 8) {
      findings.add(
          Rule.DAC_BITS,
          color,
          Literals.COLOR_STAGE__DAC_BITS,
          "dacBits is " + color.getDacBits() + "; make it 6 or 8",
          Findings.set(color, Literals.COLOR_STAGE__DAC_BITS, 8),
          Findings.set(color, Literals.COLOR_STAGE__DAC_BITS, 6));
    }
    findings.within(color, Literals.COLOR_STAGE__CONSTANT, 0, 0xFF);
    BitSet seen = new BitSet();
    for (PaletteEntry entry : color.getEntries()) {
      String rgb = Objects.toString(entry.getRgb(), "");
      if (Numbers.parseRgb(rgb).isEmpty()) {
        String marked = "#" + rgb.strip().replaceFirst("^0[xX]", "");
        findings.add(
            Rule.BAD_COLOR,
            entry,
            Literals.PALETTE_ENTRY__RGB,
            "rgb of entry "
                + entry.getIndex()
                + " is "
                + Suggestions.quote(rgb)
                + "; write it as #RRGGBB",
            Findings.set(
                entry,
                Literals.PALETTE_ENTRY__RGB,
                Numbers.parseRgb(marked).isPresent() ? marked : "#000000"));
      }
      if (findings.within(entry, Literals.PALETTE_ENTRY__INDEX, 0, LAST_INDEX)) {
        if (seen.get(entry.getIndex())) {
          findings.add(
              Rule.DUPLICATE_ENTRY,
              entry,
              Literals.PALETTE_ENTRY__INDEX,
              "entry " + entry.getIndex() + " is given twice; remove one or change its index",
              new QuickFix("Remove this entry", () -> color.getEntries().remove(entry)));
        }
        seen.set(entry.getIndex());
      }
    }
  }
}
