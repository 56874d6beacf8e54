package org.beamstep.sirius.services;

import java.util.List;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Area;
import org.beamstep.model.display.Element;
import org.beamstep.model.display.Memory;
import org.beamstep.model.validation.DisplayValidator;
import org.beamstep.model.validation.Finding;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The validator's findings, kept until the model changes: every box asks for them. */
@NonNullByDefault({})
public final class Checks extends EContentAdapter {
  private List<Finding> findings;

  private Checks() {}

  /** The findings that a part's box shows. The screen's shows those of parts that have no box. */
  public static List<Finding> about(Element element) {
    if (!(EcoreUtil.getRootContainer(element) instanceof Adapter adapter)) {
      return List.of();
    }
    return all(adapter).stream()
        .filter(finding -> boxOf(finding.element(), adapter) == element)
        .toList();
  }

  /** The findings about a part itself; for the adapter, all. */
  public static List<Finding> within(Element element) {
    return all(Parts.adapterOf(element)).stream()
        .filter(finding -> EcoreUtil.isAncestor(element, finding.element()))
        .toList();
  }

  private static EObject boxOf(EObject element, Adapter adapter) {
    return element instanceof Area || element instanceof Memory ? element : adapter;
  }

  private static List<Finding> all(Adapter adapter) {
    Checks checks = (Checks) EcoreUtil.getExistingAdapter(adapter, Checks.class);
    if (checks == null) {
      checks = new Checks();
      adapter.eAdapters().add(checks);
    }
    List<Finding> known = checks.findings;
    if (known == null) {
      known = DisplayValidator.validate(adapter);
      checks.findings = known;
    }
    return known;
  }

  @Override
  public void notifyChanged(Notification change) {
    super.notifyChanged(change);
    findings = null;
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Checks.class;
  }
}
