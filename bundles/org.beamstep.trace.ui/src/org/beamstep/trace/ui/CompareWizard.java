package org.beamstep.trace.ui;

/** The command line's {@code compare}, in the IDE. */
public final class CompareWizard extends TraceWizard {
  public CompareWizard() {
    super(true);
  }
}
