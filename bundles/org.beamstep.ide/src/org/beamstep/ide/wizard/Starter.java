package org.beamstep.ide.wizard;

import org.beamstep.base.Rect;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.model.ops.PaletteOps;
import org.beamstep.model.ops.Stages;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.model.spec.TimingSpec;

/** A new configuration and a script for it that already shows something worth stepping through. */
record Starter(Adapter adapter, String script) {
  private static final int WORD_BITS = 16;

  static Starter of(String name, TimingSpec timing, int cellWidth, int cellHeight, ColorMode mode) {
    Adapter adapter = DisplayFactory.eINSTANCE.createAdapter();
    adapter.setName(name);
    Stages.setTiming(adapter, timing);
    adapter.getTiming().setCellWidth(cellWidth);
    adapter.getTiming().setCellHeight(cellHeight);
    Stages.color(adapter).setMode(mode);
    return new Starter(
        adapter,
        mode == ColorMode.INDEXED ? overlappingWindows(adapter) : bitBars(Sizes.viewport(adapter)));
  }

  private static String overlappingWindows(Adapter adapter) {
    WindowOps.createDesktop(adapter);
    Window back = WindowOps.create(adapter, eighths(adapter, 1, 1), Shape.RECTANGLE);
    back.setName("back");
    WindowOps.create(adapter, eighths(adapter, 3, 3), Shape.RECTANGLE).setName("front");
    PaletteOps.set(adapter, back.getMin() + 1, 0xF2C14E);
    return """
        // Paint the layout, then draw as the task that owns the window "back".
        init
        window back

        // This stripe is aimed across "front" and the desktop too. The comparator protects both.
        fill 0 %d %d %d 1
        """
        .formatted(
            back.getHeight() * 5 / 8, back.getWidth() * 13 / 8, Math.max(1, back.getHeight() / 4));
  }

  /** Half the viewport each way, at a position in eighths of it. */
  private static Rect eighths(Adapter adapter, int x, int y) {
    Rect viewport = Sizes.viewport(adapter);
    return new Rect(
        viewport.width() * x / 8,
        viewport.height() * y / 8,
        viewport.width() / 2,
        viewport.height() / 2);
  }

  private static String bitBars(Rect viewport) {
    StringBuilder script =
        new StringBuilder("// A bar for each bit of the 16-bit word, highest first.\n");
    for (int bar = 0; bar < WORD_BITS; bar++) {
      int left = viewport.width() * bar / WORD_BITS;
      int right = viewport.width() * (bar + 1) / WORD_BITS;
      script.append(
          "fill %d 0 %d %d 0x%04X\n"
              .formatted(left, right - left, viewport.height(), 0x8000 >> bar));
    }
    return script.toString();
  }
}
