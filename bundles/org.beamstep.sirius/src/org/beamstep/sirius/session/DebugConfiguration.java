package org.beamstep.sirius.session;

import java.util.Optional;
import org.beamstep.debug.ui.launch.DebugAt;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** Starts the debugger on the configuration that a diagram or the table shows. */
public final class DebugConfiguration extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Optional<IFile> file = Selections.file(event);
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    // The debugger reads the file, so it would otherwise run what the diagram no longer shows.
    if (file.isPresent()
        && (editor == null || editor.getSite().getPage().saveEditor(editor, true))) {
      DebugAt.start(file.get());
    }
    return null;
  }
}
