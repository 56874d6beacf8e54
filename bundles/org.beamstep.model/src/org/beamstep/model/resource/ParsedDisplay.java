package org.beamstep.model.resource;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.Problem;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.validation.Finding;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What a lenient parse gives.
 *
 * @param adapter null if the text is too broken to give a model
 * @param syntax what could not be read
 * @param findings what the validator says of the model
 * @param aboveLimit whether one of the errors is an exceeded limit
 */
public record ParsedDisplay(
    @Nullable Adapter adapter, List<Problem> syntax, List<Finding> findings, boolean aboveLimit) {
  /** Errors and warnings of both kinds, in the order of the file. */
  public List<Problem> problems() {
    List<Problem> all = new ArrayList<>(syntax);
    for (Finding finding : findings) {
      all.add(finding.problem());
    }
    if (all.size() > 1) {
      all.sort(
          Comparator.comparingInt((Problem problem) -> problem.place().line())
              .thenComparingInt(problem -> problem.place().column()));
    }
    return all;
  }

  /** The model, if it has no error. */
  public Adapter valid() throws InputException {
    refuseAboveLimit();
    if (!syntax.isEmpty() || !findings.isEmpty()) {
      InputException.throwErrors(problems());
    }
    return Objects.requireNonNull(adapter);
  }

  void refuseAboveLimit() throws LimitException {
    if (aboveLimit) {
      // A limit that stops the reader is its last problem.
      Problem limit =
          adapter == null
              ? syntax.get(syntax.size() - 1)
              : findings.stream()
                  .filter(finding -> finding.rule().isLimit())
                  .findFirst()
                  .orElseThrow()
                  .problem();
      throw new LimitException(limit.place(), limit.message());
    }
  }
}
