package org.beamstep.model.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.beamstep.base.InputException;
import org.beamstep.base.LocalPaths;
import org.beamstep.base.Place;
import org.beamstep.base.Rect;
import org.beamstep.base.Suggestions;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.NamedElement;
import org.beamstep.model.markup.Markup;
import org.beamstep.model.ops.Names;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Collects findings, and has the checks that several parts share. */
final class Findings {
  private final List<Finding> all = new ArrayList<>();

  List<Finding> all() {
    return all;
  }

  void add(
      Rule rule,
      EObject element,
      @Nullable EStructuralFeature feature,
      String message,
      QuickFix... fixes) {
    all.add(new Finding(rule, element, feature, message, List.of(fixes)));
  }

  /** An element as messages name it: {@code window "clock"}. */
  static String label(NamedElement element) {
    return element.eClass().getName().toLowerCase(Locale.ROOT)
        + " "
        + Suggestions.quote(Parts.name(element));
  }

  static String size(Rect rect) {
    return rect.width() + " x " + rect.height();
  }

  static QuickFix set(EObject element, EAttribute feature, Object value) {
    return new QuickFix(
        "Set " + feature.getName() + " to " + value, () -> element.eSet(feature, value));
  }

  /** Checks a number against what the hardware can mean. An absent one passes. */
  boolean within(EObject element, EAttribute feature, int least, int most) {
    if (!(element.eGet(feature) instanceof Integer value) || value >= least && value <= most) {
      return true;
    }
    String allowed = most == Integer.MAX_VALUE ? least + " or more" : least + " to " + most;
    add(
        Rule.OUT_OF_RANGE,
        element,
        feature,
        subject(element, feature) + " is " + value + "; make it " + allowed,
        set(element, feature, value < least ? least : most));
    return false;
  }

  /** Like {@link #within}, where the upper bound is Beamstep's own. */
  boolean upTo(EObject element, EAttribute feature, int least, int limit, String unit) {
    if (element.eGet(feature) instanceof Integer value && value > limit) {
      add(
          Rule.ABOVE_LIMIT,
          element,
          feature,
          subject(element, feature) + " is " + value + ", above the limit of " + limit + " " + unit,
          set(element, feature, limit));
      return false;
    }
    return within(element, feature, least, Integer.MAX_VALUE);
  }

  boolean atMost(List<? extends EObject> elements, int limit, String plural) {
    if (elements.size() > limit) {
      add(
          Rule.ABOVE_LIMIT,
          elements.get(limit),
          null,
          elements.size()
              + " "
              + plural
              + ", above the limit of "
              + limit
              + " "
              + plural
              + "; remove some");
    }
    return elements.size() <= limit;
  }

  void uniqueNames(List<? extends NamedElement> elements) {
    Set<String> seen = new HashSet<>();
    for (NamedElement element : elements) {
      if (!seen.add(Parts.name(element))) {
        add(
            Rule.DUPLICATE_NAME,
            element,
            Literals.NAMED_ELEMENT__NAME,
            "there is already a " + label(element) + "; give each its own name",
            rename(element, elements));
      }
    }
  }

  static QuickFix rename(NamedElement element, List<? extends NamedElement> siblings) {
    return new QuickFix(
        "Give it a free name", () -> element.setName(Names.free(Parts.name(element), siblings)));
  }

  /** Checks that the file which an attribute names is there. */
  void fileExists(EObject element, EAttribute feature, String kind, QuickFix removal) {
    String path = Objects.toString(element.eGet(feature), "");
    Optional<Path> owner = Markup.fileOf(element);
    String cause = "";
    try {
      if (path.isBlank()) {
        cause = "no " + kind + " is named; set " + feature.getName() + " to its path";
      } else if (owner.isPresent()
          && !Files.isRegularFile(LocalPaths.resolve(owner.get(), path, Place.of(owner.get())))) {
        cause =
            "the "
                + kind
                + " "
                + Suggestions.quote(path)
                + " is missing; give its path relative to this configuration";
      }
    } catch (InputException e) {
      cause = e.problems().get(0).message();
    }
    if (!cause.isEmpty()) {
      add(Rule.MISSING_FILE, element, feature, cause, removal);
    }
  }

  private static String subject(EObject element, EAttribute feature) {
    return feature.getName() + (element instanceof NamedElement named ? " of " + label(named) : "");
  }
}
