package org.beamstep.ui.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.wizard.ProgressMonitorPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

@UiTest
class ExportWizardTest {
  @Test
  void writesTheChosenOutputsIntoTheProject() throws Exception {
    TestProject project = TestProject.create("p");
    project.conformance("four-windows");
    project.write("four-windows.h", "mine");
    try (OpenWizard wizard = open(project.file("four-windows.scan"))) {
      Wait.until("the modeline", () -> wizard.field("Modeline:").getText().contains("8 9 11 12"));
      Input.press(wizard.button("Verilog folder:"));
      Input.press(wizard.button("Palette:"));
      Input.press(wizard.button("C header:"));
      wizard.awaitError("did not come from an export");
      Input.press(wizard.button("Overwrite a header or palette that did not come from an export"));
      wizard.awaitPreview("Replaces p/four-windows.h");
      wizard.finish();
    }
    assertTrue(project.read("four-windows.h").contains("FOUR_WINDOWS_H_TOTAL 12"));
    assertTrue(project.read("four-windows-palette.hex").contains("FFD0A0"));
    assertTrue(project.project().getFolder("four-windows-verilog").members().length > 1);
  }

  @Test
  void cancellingLeavesNoFile() throws Exception {
    TestProject project = TestProject.create("p");
    IFile display = project.conformance("four-windows");
    Set<Path> before = files(project);
    try (OpenWizard wizard = open(display)) {
      project.write("four-windows.scan", "repeat 2000000000\nwait 1 frame\nend\n");
      Input.press(wizard.button("Verilog folder:"));
      Input.press(wizard.button("C header:"));
      wizard.awaitPreview("testbench");
      cancelOnceRunning(wizard.dialog().getShell());
      wizard.pressFinish();
      Wait.until(
          "the cancellation",
          () ->
              String.valueOf(wizard.dialog().getCurrentPage().getMessage())
                  .startsWith("Cancelled"));
    }
    assertEquals(before, files(project));
  }

  private static Set<Path> files(TestProject project) throws IOException {
    try (Stream<Path> files = Files.walk(project.project().getLocation().toPath())) {
      // Eclipse writes a new project's settings in its own time.
      return files
          .filter(Files::isRegularFile)
          .filter(file -> !file.toString().contains(".settings"))
          .collect(Collectors.toSet());
    }
  }

  /** Presses the stop button beside the progress bar. */
  private static void cancelOnceRunning(Shell shell) {
    shell
        .getDisplay()
        .timerExec(
            50,
            () -> {
              Optional<ToolBar> stop =
                  Widgets.all(shell, ProgressMonitorPart.class).stream()
                      .flatMap(part -> Widgets.all(part, ToolBar.class).stream())
                      .filter(bar -> bar.isVisible() && bar.getItem(0).isEnabled())
                      .findFirst();
              stop.ifPresentOrElse(
                  bar -> bar.getItem(0).notifyListeners(SWT.Selection, new Event()),
                  () -> cancelOnceRunning(shell));
            });
  }

  private static OpenWizard open(IResource selected) throws CoreException {
    return new OpenWizard(
        PlatformUI.getWorkbench().getExportWizardRegistry(), "org.beamstep.io.ui.export", selected);
  }
}
