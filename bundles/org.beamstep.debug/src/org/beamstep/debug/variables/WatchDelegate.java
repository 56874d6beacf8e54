package org.beamstep.debug.variables;

import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.Sessions;
import org.beamstep.sim.signal.Expression;
import org.beamstep.sim.timeline.Snapshot;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IWatchExpressionDelegate;
import org.eclipse.debug.core.model.IWatchExpressionListener;
import org.eclipse.debug.core.model.IWatchExpressionResult;
import org.eclipse.jdt.annotation.Nullable;

/** Evaluates the Expressions view's entries in the language of breakpoint conditions. */
public final class WatchDelegate implements IWatchExpressionDelegate {
  @Override
  public void evaluateExpression(
      String text, IDebugElement context, IWatchExpressionListener listener) {
    Session session = Sessions.of(context.getDebugTarget());
    Snapshot snapshot = session == null ? null : session.snapshot();
    listener.watchEvaluationFinished(snapshot == null ? null : evaluate(text, context, snapshot));
  }

  private static Result evaluate(String text, IDebugElement context, Snapshot snapshot) {
    try {
      Expression expression = Expression.parse(text);
      List<String> unknown = expression.unknownWindows(snapshot.machine().program());
      if (!unknown.isEmpty()) {
        return new Result(text, null, List.of("there is no window \"" + unknown.get(0) + "\""));
      }
      String reading = Readings.of(expression, snapshot.machine());
      return new Result(
          text, new Value(context.getDebugTarget(), reading, "", List.of()), List.of());
    } catch (InputException e) {
      return new Result(text, null, List.of(e.problems().get(0).message()));
    }
  }

  private record Result(String text, @Nullable IValue value, List<String> errors)
      implements IWatchExpressionResult {
    @Override
    public @Nullable IValue getValue() {
      return value;
    }

    @Override
    public boolean hasErrors() {
      return !errors.isEmpty();
    }

    @Override
    public String[] getErrorMessages() {
      return errors.toArray(String[]::new);
    }

    @Override
    public String getExpressionText() {
      return text;
    }

    @Override
    public @Nullable DebugException getException() {
      return null;
    }
  }
}
