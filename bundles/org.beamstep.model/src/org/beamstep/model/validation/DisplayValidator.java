package org.beamstep.model.validation;

import java.util.List;
import org.beamstep.model.display.Adapter;

/** Checks a configuration. A model with no error among its findings is fit to simulate. */
public final class DisplayValidator {
  private DisplayValidator() {}

  /**
   * Checks that rest on a faulty value wait until it is mended. Files that the model names are
   * looked for beside the file that it was read from, if there is one.
   */
  public static List<Finding> validate(Adapter adapter) {
    Findings findings = new Findings();
    boolean sized = TimingRules.check(adapter, findings) && BufferRules.check(adapter, findings);
    if (sized) {
      MemoryRules.check(adapter, findings);
    }
    ColorRules.check(adapter, findings);
    if (WindowRules.check(adapter, findings) && sized) {
      VisibilityRules.check(adapter, findings);
    }
    if (adapter.getPanel() != null) {
      PanelRules.check(adapter.getPanel(), findings);
    }
    return List.copyOf(findings.all());
  }
}
