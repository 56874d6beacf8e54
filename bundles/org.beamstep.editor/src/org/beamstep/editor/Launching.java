package org.beamstep.editor;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.beamstep.io.load.Siblings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;

/** The steps from a configuration to its script and to a debug session. */
final class Launching {
  private static final String SHORTCUT = "org.beamstep.debug.ui.launchShortcut";
  private static final String FIRST_SCRIPT =
      "// One command a line. Ctrl+Space lists them.\ninit\n";

  private final IEditorPart editor;

  Launching(IEditorPart editor) {
    this.editor = editor;
  }

  void debug() {
    file("debug it")
        .ifPresent(
            file -> {
              if (editor.isDirty()) {
                editor.getSite().getPage().saveEditor(editor, false);
              }
              if (!editor.isDirty()) {
                launch(file);
              }
            });
  }

  void openScript() {
    file("give it a script")
        .ifPresent(
            display -> {
              IFile script =
                  display
                      .getWorkspace()
                      .getRoot()
                      .getFile(
                          display
                              .getFullPath()
                              .removeFileExtension()
                              .addFileExtension(Siblings.SCRIPT_EXTENSION));
              try {
                script.refreshLocal(IResource.DEPTH_ZERO, null);
                if (!script.exists()) {
                  script.create(
                      FIRST_SCRIPT.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
                }
                IDE.openEditor(editor.getSite().getPage(), script);
              } catch (CoreException e) {
                ErrorDialog.openError(
                    editor.getSite().getShell(), "Open Script", null, e.getStatus());
              }
            });
  }

  private void launch(IFile file) {
    for (IConfigurationElement shortcut :
        Platform.getExtensionRegistry()
            .getConfigurationElementsFor(
                IDebugUIConstants.PLUGIN_ID, IDebugUIConstants.EXTENSION_POINT_LAUNCH_SHORTCUTS)) {
      if (SHORTCUT.equals(shortcut.getAttribute("id"))) {
        try {
          ((ILaunchShortcut) shortcut.createExecutableExtension("class"))
              .launch(new StructuredSelection(file), "debug");
        } catch (CoreException e) {
          ErrorDialog.openError(editor.getSite().getShell(), "Debug", null, e.getStatus());
        }
      }
    }
  }

  private Optional<IFile> file(String purpose) {
    IFile file = ResourceUtil.getFile(editor.getEditorInput());
    if (file == null) {
      MessageDialog.openInformation(
          editor.getSite().getShell(),
          "Outside the Workspace",
          "This file is not in a project. To "
              + purpose
              + ", open its folder with File > Open Projects from File System, and open the file there.");
      return Optional.empty();
    }
    return Optional.of(file);
  }
}
