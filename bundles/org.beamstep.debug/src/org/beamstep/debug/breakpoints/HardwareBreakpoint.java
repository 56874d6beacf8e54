package org.beamstep.debug.breakpoints;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.timeline.Trigger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;

/** Stops the sessions of one configuration when something happens in the adapter. */
public final class HardwareBreakpoint extends MarkerBreakpoint {
  private static final String TYPE = MODEL + ".hardwareBreakpoint";
  private static final String KIND = MODEL + ".kind";

  static HardwareBreakpoint create(IFile display, Criterion criterion, int hitCount)
      throws CoreException {
    HardwareBreakpoint breakpoint = new HardwareBreakpoint();
    breakpoint.register(display, TYPE, attributes(criterion), hitCount);
    return breakpoint;
  }

  public Criterion criterion() {
    IMarker marker = getMarker();
    Map<Field, String> values = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      values.put(field, marker.getAttribute(field.attribute(), ""));
    }
    String saved = marker.getAttribute(KIND, "");
    Kind kind =
        Arrays.stream(Kind.values())
            .filter(each -> each.name().equals(saved))
            .findFirst()
            .orElse(Kind.CONDITION);
    return new Criterion(kind, values);
  }

  public void setCriterion(Criterion criterion) throws CoreException {
    Map<String, Object> attributes = attributes(criterion);
    setAttributes(attributes.keySet().toArray(String[]::new), attributes.values().toArray());
  }

  @Override
  public String label() {
    return criterion().label();
  }

  @Override
  public Optional<Trigger> trigger() {
    try {
      return Optional.of(criterion().trigger());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  @Override
  public boolean appliesTo(Session session) {
    return file().equals(session.display());
  }

  private static Map<String, Object> attributes(Criterion criterion) {
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(KIND, criterion.kind().name());
    for (Field field : Field.values()) {
      attributes.put(field.attribute(), criterion.value(field));
    }
    return attributes;
  }
}
