package org.beamstep.ui.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beamstep.io.load.Programs;
import org.beamstep.ui.tests.support.Dialogs;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@UiTest
class WizardsTest {
  /** In any other perspective, finishing a wizard asks whether to switch. */
  @BeforeEach
  void showPerspective() throws CoreException {
    Workbench.showPerspective("org.beamstep.debug.ui.designPerspective");
  }

  private static WizardDialog open(String id, Object... selection) throws CoreException {
    return Dialogs.openWizard(
        PlatformUI.getWorkbench().getNewWizardRegistry(),
        "org.beamstep.ide." + id,
        new StructuredSelection(selection));
  }

  private static IProject project(String name) {
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  private static void finish(Shell shell, String openedFile) {
    Input.press(Widgets.button(shell, "Finish"));
    Wait.untilEquals(
        openedFile, () -> Workbench.page().getActiveEditor().getEditorInput().getName());
  }

  @ParameterizedTest
  @ValueSource(strings = {"indexed", "rgb565"})
  void goesFromAnEmptyWorkspaceToFilesWithoutAProblem(String color) throws Exception {
    Shell shell = open("newDisplay").getShell();
    Widgets.labelled(shell, "Name:", Text.class).setText("\u00e9cran 1");
    Input.choose(Widgets.labelled(shell, "Video mode:", Combo.class), "1920x1080@60 (VIC 16)");
    Input.choose(Widgets.labelled(shell, "Color mode:", Combo.class), color);
    Widgets.labelled(shell, "Cell width in dots:", Spinner.class).setSelection(4);
    finish(shell, "\u00e9cran 1.display");

    var checked =
        Programs.check(
            project("displays").getFile("\u00e9cran 1.display").getLocation().toPath(), null);
    assertEquals(List.of(), checked.problems());
    assertEquals(480, checked.valid().spec().timing().columns());
    assertEquals(color, checked.valid().spec().color().mode().getLiteral());
    assertTrue(checked.valid().script().statements().size() > 1);
  }

  @Test
  void refusesToOverwriteAScriptOrToMakeAnInvalidConfiguration() throws Exception {
    WizardDialog dialog =
        open("newDisplay", TestProject.create("mine").write("taken.scan", "init"));
    Shell shell = dialog.getShell();
    try {
      Text name = Widgets.labelled(shell, "Name:", Text.class);
      name.setText("taken.display");
      assertEquals("taken.scan exists already.", dialog.getCurrentPage().getErrorMessage());
      name.setText("free");
      assertTrue(Widgets.button(shell, "Finish").isEnabled());
      Widgets.labelled(shell, "Cell width in dots:", Spinner.class).setSelection(7);
      name.setText("sevens");
      assertTrue(dialog.getCurrentPage().getErrorMessage().contains("7"));
      assertFalse(Widgets.button(shell, "Finish").isEnabled());
    } finally {
      dialog.close();
    }
  }

  @Test
  void copiesEveryExampleBesideAnEarlierCopy() throws Exception {
    TestProject.create("examples");
    finish(open("examples").getShell(), "desktop.display");
    Path examples = TestProject.CHECKOUT.resolve("examples");
    Path copy = project("examples-2").getLocation().toPath();
    try (var paths = Files.walk(examples)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        assertEquals(
            -1, Files.mismatch(file, copy.resolve(examples.relativize(file))), file.toString());
      }
    }
  }
}
