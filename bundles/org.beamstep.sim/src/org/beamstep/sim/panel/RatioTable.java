package org.beamstep.sim.panel;

import org.beamstep.model.display.ContentKind;
import org.beamstep.model.display.SwitchPosition;
import org.beamstep.model.spec.PanelSpec;
import org.beamstep.model.spec.RatioSpec;

/** The panel's conditions, and the table that turns them into the lengths of the two cycles. */
public final class RatioTable {
  private final PanelSpec spec;
  private int temperature;
  private ContentKind content;
  private SwitchPosition position;

  RatioTable(PanelSpec spec) {
    this.spec = spec;
    temperature = spec.temperature();
    content = spec.content();
    position = spec.position();
  }

  RatioTable(RatioTable original) {
    spec = original.spec;
    temperature = original.temperature;
    content = original.content;
    position = original.position;
  }

  public int temperature() {
    return temperature;
  }

  public void setTemperature(int temperature) {
    this.temperature = temperature;
  }

  public ContentKind content() {
    return content;
  }

  public void setContent(ContentKind content) {
    this.content = content;
  }

  public SwitchPosition position() {
    return position;
  }

  public void setPosition(SwitchPosition position) {
    this.position = position;
  }

  /** The temperature flag: how many of the switch position's thresholds have been reached. */
  public int flag() {
    int flag = 0;
    for (int threshold : position == SwitchPosition.A ? spec.thresholdsA() : spec.thresholdsB()) {
      flag += threshold <= temperature ? 1 : 0;
    }
    return flag;
  }

  RatioSpec lookUp() {
    int flag = flag();
    for (RatioSpec ratio : spec.ratios()) {
      Integer wanted = ratio.flag();
      if ((ratio.content() == null || ratio.content() == content)
          && (wanted == null || wanted == flag)) {
        return ratio;
      }
    }
    return new RatioSpec(null, null, spec.refreshLines(), spec.rewriteLines());
  }
}
