package org.beamstep.model.ops;

import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Buffer;
import org.beamstep.model.display.CharacterFont;
import org.beamstep.model.display.ColorStage;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.Panel;
import org.beamstep.model.display.Ratio;
import org.beamstep.model.display.Timing;
import org.beamstep.model.spec.TimingSpec;

/** Gives the optional parts of an adapter, adding each with usable values if it is absent. */
public final class Stages {
  private Stages() {}

  /** A new one is 640 x 480 at 60 Hz. */
  public static Timing timing(Adapter adapter) {
    if (adapter.getTiming() == null) {
      setTiming(
          adapter, new TimingSpec(25_175_000, 640, 16, 96, 48, 480, 10, 2, 33, false, false, 1, 1));
    }
    return adapter.getTiming();
  }

  /** Sets every timing value, keeping the element and its description. */
  public static void setTiming(Adapter adapter, TimingSpec spec) {
    if (adapter.getTiming() == null) {
      adapter.setTiming(DisplayFactory.eINSTANCE.createTiming());
    }
    Timing timing = adapter.getTiming();
    timing.setPixelClockHz(spec.pixelClockHz());
    timing.setCellWidth(spec.cellWidth());
    timing.setCellHeight(spec.cellHeight());
    timing.setHActive(spec.hActive());
    timing.setHFront(spec.hFront());
    timing.setHSync(spec.hSync());
    timing.setHBack(spec.hBack());
    timing.setVActive(spec.vActive());
    timing.setVFront(spec.vFront());
    timing.setVSync(spec.vSync());
    timing.setVBack(spec.vBack());
    timing.setHSyncPositive(spec.hSyncPositive());
    timing.setVSyncPositive(spec.vSyncPositive());
  }

  public static Buffer buffer(Adapter adapter) {
    if (adapter.getBuffer() == null) {
      adapter.setBuffer(DisplayFactory.eINSTANCE.createBuffer());
    }
    return adapter.getBuffer();
  }

  public static ColorStage color(Adapter adapter) {
    if (adapter.getColor() == null) {
      adapter.setColor(DisplayFactory.eINSTANCE.createColorStage());
    }
    return adapter.getColor();
  }

  /** A new one still needs its file. */
  public static CharacterFont font(Adapter adapter) {
    if (adapter.getFont() == null) {
      adapter.setFont(DisplayFactory.eINSTANCE.createCharacterFont());
    }
    return adapter.getFont();
  }

  /** A new one splits its time evenly between refreshing and rewriting. */
  public static Panel panel(Adapter adapter) {
    if (adapter.getPanel() == null) {
      Panel panel = DisplayFactory.eINSTANCE.createPanel();
      panel.setRefreshLines(4);
      panel.setRewriteLines(4);
      adapter.setPanel(panel);
    }
    return adapter.getPanel();
  }

  /** Appends a ratio that matches anything and has the panel's own M and N. */
  public static Ratio addRatio(Adapter adapter) {
    Panel panel = panel(adapter);
    Ratio ratio = DisplayFactory.eINSTANCE.createRatio();
    ratio.setRefreshLines(panel.getRefreshLines());
    ratio.setRewriteLines(panel.getRewriteLines());
    panel.getRatios().add(ratio);
    return ratio;
  }
}
