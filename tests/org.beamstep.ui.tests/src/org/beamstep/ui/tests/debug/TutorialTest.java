package org.beamstep.ui.tests.debug;

import static org.beamstep.ui.tests.debug.Debugging.BACK_CLOCK;
import static org.beamstep.ui.tests.debug.Debugging.BACK_COMMAND;
import static org.beamstep.ui.tests.debug.Debugging.RESUME;
import static org.beamstep.ui.tests.debug.Debugging.RESUME_BACKWARDS;
import static org.beamstep.ui.tests.debug.Debugging.STEP_INTO;
import static org.beamstep.ui.tests.debug.Debugging.command;
import static org.eclipse.debug.ui.IDebugUIConstants.ID_VARIABLE_VIEW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.beamstep.debug.session.Session;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Workbench;
import org.beamstep.ui.tests.views.Shown;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointManager;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** Follows docs/tutorial.md, a method for each of its sections. */
@UiTest
class TutorialTest {
  private IFile display;
  private Session session;

  @Test
  void findsAndFixesTheHiddenBug() throws Exception {
    display = TestProject.create("p").example("tutorial");
    seeTheSymptom();
    askThePixel();
    stopOnTheWrite();
    findWhoRaisedBypass();
    fixIt();
  }

  private void seeTheSymptom() throws Exception {
    session = Debugging.launch(display);
    assertEquals(11, command(session, RESUME).buffer().get(90, 60));
    assertEquals("Suspended at the run's end", Debugging.thread(session).getName());
  }

  private void askThePixel() throws Exception {
    Table history = Shown.history(90, 60);
    Wait.untilEquals(7, () -> Shown.rows(history).size());
    List<String> rows = Shown.rows(history);
    assertTrue(rows.get(3).contains("16 is above MAX 15"), rows.get(3));
    assertTrue(rows.get(5).contains("17 is above MAX 15, but bypass is on"), rows.get(5));
  }

  private void stopOnTheWrite() throws Exception {
    ZoomCanvas buffer = Shown.canvas("buffer");
    buffer.selectCell(90, 60);
    Shown.choose(buffer, "Break When (90,60) Is Written");
    assertEquals(35, command(session, RESUME_BACKWARDS).sequencer().line());
    assertEquals(467_941, command(session, RESUME_BACKWARDS).clock());
    Wait.untilEquals(List.of(30), Seen::currentLines);

    assertEquals(13, command(session, STEP_INTO).buffer().get(90, 60));
    assertEquals(17, command(session, BACK_CLOCK).buffer().get(90, 60));
    Map.of("old", "17", "max", "15", "leMax", "0", "bypass", "1")
        .forEach(
            (name, value) -> Wait.untilEquals(value, () -> Seen.value(ID_VARIABLE_VIEW, name)));
  }

  private void findWhoRaisedBypass() throws Exception {
    Debugging.addCondition("bypass");
    assertEquals(24, command(session, RESUME_BACKWARDS).sequencer().line());
    command(session, BACK_COMMAND);
    assertEquals(List.of("23: bypass on"), Seen.frames(session));
    Wait.untilEquals(List.of(23), Seen::currentLines);
  }

  private void fixIt() throws Exception {
    Debugging.press(Debugging.TERMINATE);
    IBreakpointManager breakpoints = DebugPlugin.getDefault().getBreakpointManager();
    breakpoints.removeBreakpoints(breakpoints.getBreakpoints(), true);
    ITextEditor editor = (ITextEditor) Workbench.open(session.script());
    IDocument script = editor.getDocumentProvider().getDocument(editor.getEditorInput());
    script.replace(script.getLineOffset(24), 0, "bypass off\n");
    editor.doSave(null);

    session = Debugging.launch(display);
    assertEquals(17, command(session, RESUME).buffer().get(90, 60));
    assertEquals("Suspended at the run's end", Debugging.thread(session).getName());
  }
}
