package org.beamstep.sirius.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.beamstep.model.display.Element;
import org.beamstep.model.validation.Finding;

/** A small picture on a box, with its explanation. */
public record Badge(Kind kind, String tooltip) {
  /** Each has a picture of its own shape. */
  public enum Kind {
    ERROR,
    WARNING,
    SELECTED,
    PROTECTED,
    LIVE
  }

  /** The badge for the problems of a part, if it has any. */
  public static Optional<Badge> ofProblems(Element part) {
    List<Finding> findings = Checks.about(part);
    if (findings.isEmpty()) {
      return Optional.empty();
    }
    String text = findings.stream().map(Finding::message).collect(Collectors.joining("\n"));
    boolean fixable = findings.stream().anyMatch(finding -> !finding.fixes().isEmpty());
    return Optional.of(
        new Badge(
            findings.stream().anyMatch(Finding::isError) ? Kind.ERROR : Kind.WARNING,
            fixable ? text + "\nThe context menu has a Quick Fix." : text));
  }
}
