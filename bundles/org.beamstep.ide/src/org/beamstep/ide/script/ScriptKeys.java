package org.beamstep.ide.script;

import java.util.Locale;
import org.beamstep.io.load.Siblings;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * Turns the script's key bindings on while a script has the focus. In the generic editor's own
 * context they would clash with those of other languages' plug-ins.
 */
public final class ScriptKeys extends Expression {
  private ScriptKeys() {}

  public static void enable() {
    PlatformUI.getWorkbench()
        .getService(IContextService.class)
        .activateContext("org.beamstep.ide.editingScript", new ScriptKeys());
  }

  @Override
  public EvaluationResult evaluate(IEvaluationContext context) {
    return EvaluationResult.valueOf(
        context.getVariable(ISources.ACTIVE_PART_NAME) instanceof ITextEditor editor
            && editor
                .getEditorInput()
                .getName()
                .toLowerCase(Locale.ROOT)
                .endsWith("." + Siblings.SCRIPT_EXTENSION));
  }

  @Override
  public void collectExpressionInfo(ExpressionInfo info) {
    info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
  }
}
