package org.beamstep.model.validation;

import java.util.List;
import org.beamstep.base.Place;
import org.beamstep.base.Problem;
import org.beamstep.base.Severity;
import org.beamstep.model.markup.Markup;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Something wrong with a model.
 *
 * @param feature null if it concerns the element as a whole
 * @param message the cause and a way out
 */
public record Finding(
    Rule rule,
    EObject element,
    @Nullable EStructuralFeature feature,
    String message,
    List<QuickFix> fixes) {
  public Severity severity() {
    return rule.severity();
  }

  public boolean isError() {
    return severity() == Severity.ERROR;
  }

  /** Where the feature or its element stood when the text was read. */
  public Place place() {
    return Markup.placeOf(element, feature);
  }

  public Problem problem() {
    return new Problem(severity(), place(), message);
  }
}
