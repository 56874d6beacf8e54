package org.beamstep.sirius.services;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Element;
import org.beamstep.model.ops.PaletteOps;
import org.beamstep.model.ops.Stages;
import org.beamstep.model.spec.ColorSpec;

/** A part that has no tool in a diagram's palette, and how to add it. */
public record Addition(String label, Supplier<Element> add) {
  /** What a configuration can still take. */
  public static List<Addition> offeredFor(Adapter adapter) {
    List<Addition> offered = new ArrayList<>();
    IntStream.range(0, ColorSpec.PALETTE_SIZE)
        .filter(index -> PaletteOps.entry(adapter, index).isEmpty())
        .findFirst()
        .ifPresent(
            index ->
                offered.add(
                    new Addition("Palette Entry", () -> PaletteOps.set(adapter, index, 0))));
    if (adapter.getTiming() == null) {
      offered.add(new Addition("Timing", () -> Stages.timing(adapter)));
    }
    if (adapter.getBuffer() == null) {
      offered.add(new Addition("Buffer", () -> Stages.buffer(adapter)));
    }
    if (adapter.getColor() == null) {
      offered.add(new Addition("Color Stage", () -> Stages.color(adapter)));
    }
    if (adapter.getFont() == null) {
      offered.add(new Addition("Font", () -> Stages.font(adapter)));
    }
    offered.add(
        adapter.getPanel() == null
            ? new Addition("Panel", () -> Stages.panel(adapter))
            : new Addition("Panel Ratio", () -> Stages.addRatio(adapter)));
    return offered;
  }
}
