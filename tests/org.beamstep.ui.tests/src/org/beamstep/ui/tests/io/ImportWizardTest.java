package org.beamstep.ui.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beamstep.ui.tests.support.Pixels;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.Test;

@UiTest
class ImportWizardTest {
  @Test
  void createsAndOpensAConfigurationFromAModeline() throws Exception {
    TestProject project = TestProject.create("p");
    try (OpenWizard wizard = open(project.project())) {
      wizard.awaitPreview("640x480@60 (DMT 0x04)");
      wizard.choose("Timing from:", "X11 modeline");
      wizard.field("Modeline:").setText("38.25 800 832 912 1024 600 603 607 624 interlace");
      wizard.awaitError("interlace is not modelled");
      assertFalse(wizard.button("Finish").isEnabled());
      wizard.field("Modeline:").setText("38.25 800 832 912 1024 600 603 607 624 -hsync +vsync");
      wizard.awaitPreview("59.86 Hz");
      wizard.finish();
    }
    assertTrue(project.read("imported.display").contains("hBack=\"112\""));
    assertEquals(
        project.file("imported.display"),
        ResourceUtil.getFile(Workbench.page().getActiveEditor().getEditorInput()));
  }

  @Test
  void takesRegistersAndContentsAndNeverOverwritesUnasked() throws Exception {
    TestProject project = TestProject.create("p");
    project.write("mine.display", "mine");
    project.write("screen.hex", "41 42");
    try (OpenWizard wizard = open(project.project())) {
      wizard.choose("Timing from:", "6845 registers");
      wizard.field("Registers:").setText("113,80,90,10,31,6,25,28,2,7");
      wizard.field("Dot clock:").setText("14.318 MHz");
      wizard.field("Memory image:").setText("p/screen.hex");
      wizard.field("Configuration:").setText("p/mine.display");
      wizard.awaitError("exists");
      wizard.field("Configuration:").setText("p/new folder/cga.display");
      wizard.awaitPreview("fills 2 of the 80 x 25 cells");
      Text preview = wizard.field("Preview:");
      Wait.until("room for the preview", () -> preview.getSize().y > 4 * preview.getLineHeight());
      wizard.finish();
    }
    assertEquals("mine", project.read("mine.display"));
    assertTrue(project.read("new folder/cga.display").contains("contents=\"../screen.hex\""));
    assertTrue(project.file("new folder/cga.scan").exists());
  }

  @Test
  void addsAPaletteToTheSelectedConfiguration() throws Exception {
    TestProject project = TestProject.create("p");
    IFile display = project.conformance("four-windows");
    String before = project.read("four-windows.display");
    project.write("colors.gpl", "GIMP Palette\n18 52 86\n");
    try (OpenWizard wizard = open(display)) {
      assertEquals("p/imported.display", wizard.field("Configuration:").getText());
      wizard.choose("Action:", "Change only the imported parts of an existing file");
      wizard.field("Palette file:").setText("p/colors.gpl");
      wizard.awaitPreview("a GIMP palette");
      Wait.until(
          "the color's swatch",
          () -> Pixels.of(wizard.dialog().getCurrentPage().getControl()).count(0x123456) > 0);
      wizard.finish();
    }
    assertEquals(before.replaceFirst("#202030", "#123456"), project.read("four-windows.display"));
  }

  private static OpenWizard open(IResource selected) throws CoreException {
    return new OpenWizard(
        PlatformUI.getWorkbench().getImportWizardRegistry(), "org.beamstep.io.ui.import", selected);
  }
}
