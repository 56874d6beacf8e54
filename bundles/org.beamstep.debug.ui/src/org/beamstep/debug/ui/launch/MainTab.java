package org.beamstep.debug.ui.launch;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.beamstep.debug.launch.Configurations;
import org.beamstep.debug.launch.LaunchSettings;
import org.beamstep.debug.launch.WorkspaceFiles;
import org.beamstep.debug.ui.Workbenches;
import org.beamstep.io.ui.Browse;
import org.beamstep.io.ui.Form;
import org.beamstep.io.ui.WorkspacePaths;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.swt.widgets.Text;

/** What runs, and for how long. */
final class MainTab extends FormTab {
  MainTab() {
    super("Main");
  }

  @Override
  void fill(Form form) {
    form.label("C&onfiguration:");
    Text display = form.path("/project/name.display", among(WorkspaceFiles::isDisplay));
    form.label("&Script:");
    Text script = form.path("the .scan file beside it", among(WorkspaceFiles::isScript));
    bind(
        settings -> {
          display.setText(settings.display());
          script.setText(settings.script());
        },
        copy -> LaunchSettings.setFiles(copy, display.getText().strip(), script.getText().strip()));
    bind(
        form.text("&Frames:", "until the script is done"),
        LaunchSettings.FRAMES,
        "",
        LaunchSettings::frames);
    note(
        form,
        "Without a number of frames, the run ends with the first frame in which no command used a"
            + " clock. The debugger suspends there, and can step on or back.");
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy copy) {
    if (DebugUITools.getSelectedResource() instanceof IFile file) {
      Optional<IFile> display = WorkspaceFiles.displayOf(file);
      if (display.isPresent()) {
        LaunchSettings.setFiles(copy, display.get().getFullPath().toString(), "");
        copy.rename(Configurations.nameFor(display.get()));
      }
    }
  }

  private static Browse among(Predicate<IResource> kind) {
    return field ->
        Workbenches.attempt(
            () -> {
              List<IFile> files = WorkspaceFiles.in(WorkspacePaths.root(), kind);
              Choice.among(field.getShell(), files, "Choose a file.", WorkspacePaths::show)
                  .ifPresent(file -> field.setText(file.getFullPath().toString()));
            });
  }
}
