package org.beamstep.trace.ui;

/** The command line's {@code measure}, in the IDE. */
public final class MeasureWizard extends TraceWizard {
  public MeasureWizard() {
    super(false);
  }
}
