package org.beamstep.ui.tests.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.Sessions;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.ui.tests.support.Dialogs;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.Pixels;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@UiTest
class TraceWizardsTest {
  private static final String DISPLAY =
      """
      <display:Adapter xmlns:display="urn:beamstep:display:1">
        <timing pixelClockHz="1000000" hActive="8" hSync="2" vActive="8" vSync="2"/>
        <color><entry index="0" rgb="#000080"/><entry index="1" rgb="#FFFFFF"/></color>
      </display:Adapter>
      """;

  private TestProject project;
  private IFile display;
  private IFile trace;

  /** The trace has a white dot at (5,3) of its second frame, in clock 135. */
  @BeforeEach
  void writeTheTrace() throws Exception {
    project = TestProject.create("traces");
    display = project.write("dot.display", DISPLAY);
    project.write("dot.scan", "wait 5 lines\npixels 5 3 1\n");
    finish(
        Dialogs.openWizard(
            PlatformUI.getWorkbench().getExportWizardRegistry(),
            "org.beamstep.trace.ui.record",
            new StructuredSelection(display)));
    trace = project.file("dot-model.vcd");
    Wait.until("the trace", trace::exists);
  }

  @Test
  void aFindingIsPicturedAndOpensInTheDebugger() throws Exception {
    finish(open("compare"));
    awaitLabel("Match: 2 whole frames");

    project.write("dot.scan", "wait 5 lines\npixels 5 3 0\n");
    Input.press(Widgets.button(Workbench.shell(), "Read Again"));
    awaitLabel("No match: 1 finding");
    awaitLabel("(5,3) is #000080 in the model, but #FFFFFF in the trace");
    Table findings =
        Widgets.find(
            Workbench.shell(),
            Table.class,
            table ->
                table.getItemCount() == 1
                    && table.getItem(0).getText().startsWith("dot (5,3) of frame 1"));
    List<ZoomCanvas> canvases =
        Widgets.all(findings.getParent().getParent().getParent(), ZoomCanvas.class);
    Wait.untilEquals(
        List.of(0x000080, 0xFFFFFF, 0xFF00FF),
        () -> canvases.stream().map(canvas -> colorOf(canvas, 5, 3)).toList());

    Input.press(Widgets.button(Workbench.shell(), "Open in Debugger"));
    Session session =
        Wait.forValue("a session", () -> Sessions.all().stream().findFirst().orElse(null));
    Wait.until("the dot", () -> session.dotToExplain() != null);
    assertEquals(
        new Point(5, 3), new Point(session.dotToExplain().x(), session.dotToExplain().y()));
    Wait.untilEquals(135L, () -> session.snapshot().machine().clock());
  }

  @Test
  void theGuessIsShownAndCanBeChanged() throws Exception {
    WizardDialog dialog = open("compare");
    Combo hsync = Widgets.labelled(dialog.getShell(), "hsync:", Combo.class);
    Wait.untilEquals("adapter.hsync (guess)", hsync::getText);
    hsync.setText("hsnyc");
    Wait.until(
        "the error",
        () -> String.valueOf(dialog.getErrorMessage()).contains("did you mean \"hsync\"?"));
    assertFalse(Widgets.button(dialog.getShell(), "Finish").isEnabled());
    hsync.setText("~adapter.hsync");
    finish(dialog);
    Widgets.find(
        Workbench.shell(),
        Table.class,
        table ->
            table.getItemCount() == 1
                && table.getItem(0).getText().equals("hsync is active high, not active low"));
  }

  @Test
  void measuringShowsTheTimingAndEachFrame() throws Exception {
    finish(open("measure"));
    awaitLabel("8x8, 1 MHz");
    Text timing =
        Widgets.find(Workbench.shell(), Text.class, text -> text.getText().startsWith("Line:"));
    assertTrue(timing.getText().contains("8 active + 0 front + 2 sync"), timing.getText());
    ZoomCanvas canvas = Widgets.find(timing.getParent(), ZoomCanvas.class);
    awaitLabel("of 0 to 1");
    Wait.untilEquals(0xFFFFFF, () -> colorOf(canvas, 5, 3));
    Spinner frame = Widgets.find(timing.getParent(), Spinner.class);
    frame.setSelection(0);
    frame.notifyListeners(SWT.Selection, null);
    Wait.untilEquals(0x000080, () -> colorOf(canvas, 5, 3));
  }

  @Test
  void openingATraceMeasuresItOrSaysWhyNot() throws Exception {
    Workbench.open(project.write("empty.vcd.gz", ""));
    Widgets.find(
        Workbench.shell(), Text.class, text -> text.getText().contains("the trace is empty"));
    Workbench.open(trace);
    awaitLabel("8x8, 1 MHz");
  }

  private WizardDialog open(String wizard) throws Exception {
    return Dialogs.openWizard(
        PlatformUI.getWorkbench().getImportWizardRegistry(),
        "org.beamstep.trace.ui." + wizard,
        new StructuredSelection(List.of(display, trace)));
  }

  private static void finish(WizardDialog dialog) {
    Shell shell = dialog.getShell();
    Wait.until("Finish", Widgets.button(shell, "Finish")::isEnabled);
    Input.press(Widgets.button(shell, "Finish"));
    Wait.until("the wizard to close", shell::isDisposed);
  }

  private static void awaitLabel(String start) {
    Widgets.find(Workbench.shell(), Label.class, label -> label.getText().startsWith(start));
  }

  private static int colorOf(ZoomCanvas canvas, int x, int y) {
    return Pixels.of(canvas).rgb(canvas.projection().x(x + 0.5), canvas.projection().y(y + 0.5));
  }
}
