package org.beamstep.sim.script;

import java.util.Optional;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.ColorSpec;

/**
 * Which settings an adapter can take. Scripts and the debugger's edits are held to the same rules.
 */
public final class SettingRules {
  private SettingRules() {}

  /** Why the adapter cannot take a setting, with a way out; empty if it can. */
  public static Optional<String> objection(Setting setting, AdapterSpec spec) {
    if (setting instanceof Setting.Range range) {
      return value(range.min(), spec).or(() -> value(range.max(), spec));
    }
    if (setting instanceof Setting.Location location) {
      return location(location.x(), location.y(), spec).or(() -> value(location.value(), spec));
    }
    if (setting instanceof Setting.Pen pen) {
      return dot(pen.x(), pen.y(), spec);
    }
    if (setting instanceof Setting.PaletteEntry entry) {
      return unless(
          entry.index() >= 0 && entry.index() < ColorSpec.PALETTE_SIZE && entry.rgb() >>> 24 == 0,
          "the palette has entries 0..255 of the form #RRGGBB");
    }
    if (setting instanceof Setting.Mode || setting instanceof Setting.DirectPalette) {
      return unless(
          spec.color().cellBits() == 16,
          "this needs 16-bit cells; give the configuration a direct color mode");
    }
    if (setting instanceof Setting.Temperature
        || setting instanceof Setting.Content
        || setting instanceof Setting.Switch) {
      return unless(
          spec.panel() != null,
          "this is a panel condition; add a panel to the configuration, or remove the command");
    }
    return Optional.empty();
  }

  /** Why a location is not on the virtual screen. */
  public static Optional<String> location(int x, int y, AdapterSpec spec) {
    return within(x, y, spec.buffer().bounds(), "the buffer");
  }

  static Optional<String> dot(int x, int y, AdapterSpec spec) {
    return within(
        x, y, new Rect(0, 0, spec.timing().hActive(), spec.timing().vActive()), "the screen");
  }

  static Optional<String> value(long value, AdapterSpec spec) {
    return value >= 0 && value <= spec.maxValue()
        ? Optional.empty()
        : Optional.of(
            value
                + " does not fit a cell of "
                + spec.color().cellBits()
                + " bits; use 0.."
                + spec.maxValue());
  }

  private static Optional<String> within(int x, int y, Rect area, String what) {
    return area.contains(x, y)
        ? Optional.empty()
        : Optional.of(
            "("
                + x
                + ","
                + y
                + ") is outside "
                + what
                + "; use 0.."
                + (area.width() - 1)
                + " and 0.."
                + (area.height() - 1));
  }

  private static Optional<String> unless(boolean fine, String objection) {
    return fine ? Optional.empty() : Optional.of(objection);
  }
}
