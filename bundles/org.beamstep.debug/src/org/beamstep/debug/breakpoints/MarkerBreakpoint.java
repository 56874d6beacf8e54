package org.beamstep.debug.breakpoints;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.timeline.Breakpoint;
import org.beamstep.sim.timeline.Trigger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;

/** A breakpoint that is saved as a marker on the file that it belongs to. */
public abstract class MarkerBreakpoint extends org.eclipse.debug.core.model.Breakpoint {
  /** The identifier of the debug model. */
  public static final String MODEL = "org.beamstep.debug";

  private static final String HIT_COUNT = MODEL + ".hitCount";

  /** What it waits for, in a few words. */
  public abstract String label();

  /** Empty if the marker no longer describes one. */
  public abstract Optional<Trigger> trigger();

  public abstract boolean appliesTo(Session session);

  @Override
  public String getModelIdentifier() {
    return MODEL;
  }

  public IResource file() {
    return getMarker().getResource();
  }

  /** 0 to stop at every hit; otherwise the one hit that stops, counted from reset. */
  public int hitCount() {
    return getMarker().getAttribute(HIT_COUNT, 0);
  }

  public void setHitCount(int count) throws CoreException {
    setAttribute(HIT_COUNT, count);
  }

  /** The simulator's form; empty while it is disabled. */
  public Optional<Breakpoint> armed() {
    return getMarker().getAttribute(ENABLED, false)
        ? trigger().map(trigger -> new Breakpoint(trigger, hitCount()))
        : Optional.empty();
  }

  final void register(IFile file, String type, Map<String, Object> own, int hitCount)
      throws CoreException {
    Map<String, Object> attributes = new HashMap<>(own);
    attributes.put(ID, MODEL);
    attributes.put(ENABLED, true);
    attributes.put(HIT_COUNT, hitCount);
    run(
        getMarkerRule(file),
        monitor -> {
          IMarker marker = file.createMarker(type, attributes);
          setMarker(marker);
          DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(this);
        });
  }
}
