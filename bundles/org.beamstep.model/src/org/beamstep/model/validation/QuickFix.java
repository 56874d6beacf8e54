package org.beamstep.model.validation;

/**
 * An obvious way out of a finding.
 *
 * @param change a plain mutation of the validated model, for the caller to wrap in one command
 */
public record QuickFix(String label, Runnable change) {
  public void apply() {
    change.run();
  }
}
