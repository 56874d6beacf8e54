package org.beamstep.debug.ui.breakpoints;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamstep.debug.launch.WorkspaceFiles;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.ui.Workbenches;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;

/** Asks for a new hardware breakpoint, for the configuration that the user is working on. */
public final class AddHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Workbenches.attempt(() -> BreakpointDialog.add(displays()));
    return null;
  }

  /** The likeliest comes first. */
  private static List<IFile> displays() throws CoreException {
    List<IFile> displays = new ArrayList<>();
    current().ifPresent(displays::add);
    displays.addAll(
        WorkspaceFiles.in(ResourcesPlugin.getWorkspace().getRoot(), WorkspaceFiles::isDisplay));
    if (displays.isEmpty()) {
      throw new CoreException(
          Status.info("A breakpoint belongs to a display configuration. Create one first."));
    }
    return displays.stream().distinct().toList();
  }

  private static Optional<IFile> current() {
    Session session = Workbenches.session();
    if (session != null) {
      return Optional.of(session.display());
    }
    IEditorPart editor = Workbenches.page().getActiveEditor();
    IFile file = editor == null ? null : ResourceUtil.getFile(editor.getEditorInput());
    return file == null ? Optional.empty() : WorkspaceFiles.displayOf(file);
  }
}
