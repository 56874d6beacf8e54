package org.beamstep.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.beamstep.debug.launch.Configurations;
import org.beamstep.debug.launch.LaunchSettings;
import org.beamstep.debug.launch.Output;
import org.beamstep.debug.session.Dot;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.Sessions;
import org.beamstep.debug.ui.DesignPerspective;
import org.beamstep.debug.ui.Perspective;
import org.beamstep.debug.ui.launch.DebugAt;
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
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@UiTest
class LaunchTest {
  private final ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
  private TestProject project;
  private IFile display;

  @BeforeEach
  void copyFourWindows() throws Exception {
    project = TestProject.create("p");
    display = project.conformance("four-windows");
  }

  @Test
  void debuggingAScriptFromItsEditorSavesItAndSwitchesThePerspective() throws Exception {
    Workbench.showPerspective(DesignPerspective.ID);
    ITextEditor editor = (ITextEditor) Workbench.open(project.write("other.scan", "init\n"));
    editor.getDocumentProvider().getDocument(editor.getEditorInput()).set("window w3\n");
    var saved = Dialogs.answer("Save and Launch", it -> Input.press(it.getDefaultButton()));

    Workbench.execute("org.eclipse.debug.ui.commands.DebugLast");
    Session session =
        Wait.forValue("a session", () -> Sessions.all().stream().findAny().orElse(null));
    saved.join();
    Debugging.await(session);
    assertEquals(display, session.display());
    assertEquals(List.of("1: window w3"), Seen.frames(session));
    Wait.untilEquals(Perspective.ID, () -> Workbench.page().getPerspective().getId());
  }

  @Test
  void bothFilesShareOneLaunchConfiguration() throws Exception {
    Debugging.launch(display).terminate();
    Debugging.launch(project.file("four-windows.scan"));
    assertEquals(1, launches.getLaunchConfigurations().length);
  }

  @Test
  void theDebugViewSaysWhenASessionsScriptHasChanged() throws Exception {
    Debugging.launch(display);
    project.write("four-windows.scan", "init\n");
    Wait.until(
        "the warning",
        () -> Seen.rows(IDebugUIConstants.ID_DEBUG_VIEW).toString().contains("Files changed"));
  }

  @Test
  void withoutAScriptItRunsInit() throws Exception {
    project.file("four-windows.scan").delete(true, null);
    Session session = Debugging.launch(display);
    assertNull(session.script());
    assertEquals(List.of("init"), Seen.frames(session));
  }

  @Test
  void anErrorPreventsTheLaunchAndLeadsToItsLine() throws Exception {
    project.write("four-windows.scan", "init\n\nwindow w9\n");
    var shown =
        Dialogs.answer("Cannot Launch", it -> Input.press(Widgets.button(it, "Go to Error")));
    DebugAt.start(display);
    Wait.until("the errors", shown::isDone);
    shown.join();
    Wait.untilEquals(3, LaunchTest::caretLine);
    assertEquals(0, launches.getLaunches().length);
  }

  @Test
  void runPrintsLinksSavesAndShowsThePicture() throws Exception {
    project.write("four-windows.scan", "init\nexpect pixel 0 0 1\n");
    IProcess run =
        run(
            Debugging.configured(
                display,
                copy -> {
                  copy.setAttribute(Output.PNG.attribute(), "out.png");
                  copy.setAttribute(Output.DUMP.attribute(), "out.hex");
                  copy.setAttribute(Output.VCD.attribute(), "out.vcd");
                }));
    assertEquals(1, run.getExitValue());
    assertEquals('P', project.file("out.png").readAllBytes()[1]);
    assertTrue(project.read("out.hex").contains("12"));
    assertTrue(project.read("out.vcd").contains("hsync"));

    TextConsole console =
        (TextConsole) Wait.forValue("a console", () -> DebugUITools.getConsole(run));
    Wait.until("the summary", () -> console.getDocument().get().contains("0 held, 1 failed"));
    Wait.untilEquals(1, () -> console.getHyperlinks().length);
    console.getHyperlinks()[0].linkActivated();
    Wait.untilEquals(2, LaunchTest::caretLine);

    ZoomCanvas picture =
        Widgets.find(
            Workbench.shell(),
            ZoomCanvas.class,
            it -> it.getClass().getName().contains("PictureView"));
    Wait.until("w3's background", () -> Pixels.of(picture).count(0xE38220) > 0);
  }

  @Test
  void runNeverOverwritesItsInput() throws Exception {
    byte[] script = project.file("four-windows.scan").readAllBytes();
    IProcess run =
        run(
            Debugging.configured(
                display,
                copy -> copy.setAttribute(Output.DUMP.attribute(), "./four-windows.scan")));
    assertEquals(2, run.getExitValue());
    assertTrue(run.getStreamsProxy().getErrorStreamMonitor().getContents().contains("another"));
    assertArrayEquals(script, project.file("four-windows.scan").readAllBytes());
  }

  @Test
  void anEndlessRunCanBeTerminated() throws Exception {
    project.write("four-windows.scan", Debugging.ENDLESS);
    ILaunch launch = Debugging.configured(display, copy -> {}).launch("run", null);
    launch.terminate();
    Wait.until("the run to end", launch::isTerminated);
  }

  @Test
  void theTabsCheckAndSaveTheSettings() throws Exception {
    ILaunchConfiguration configuration = Debugging.configured(display, copy -> {});
    var edited =
        Dialogs.answer(
            "Edit Configuration",
            shell -> {
              Text frames = Widgets.labelled(shell, "Frames:", Text.class);
              frames.setText("none");
              Widgets.find(shell, Text.class, it -> it.getText().contains("Frames must be"));
              frames.setText("7");
              Input.press(shell.getDefaultButton());
            });
    DebugUITools.openLaunchConfigurationPropertiesDialog(
        Workbench.shell(), configuration, "org.eclipse.debug.ui.launchGroup.debug");
    edited.join();
    assertEquals(
        new LaunchSettings("/p/four-windows.display", "", "7", true, "256", Map.of()),
        LaunchSettings.of(configuration));
  }

  @Test
  void aConfigurationSavedByTheFirstReleaseStillLaunches() throws Exception {
    TestProject.create("examples").conformance("four-windows");
    ILaunchConfiguration saved =
        launches.getLaunchConfiguration(
            project.copy("tests/data/released/0.1/four-windows.launch"));
    assertEquals(
        new LaunchSettings(
            "/examples/four-windows.display",
            "/examples/four-windows.scan",
            "5",
            false,
            "64",
            Map.of(Output.PNG, "last.png", Output.DUMP, "last.hex", Output.VCD, "run.vcd")),
        LaunchSettings.of(saved));
    Session session = Debugging.started(() -> DebugUITools.launch(saved, "debug"));
    assertEquals(5, Debugging.await(session).beam().frame());
  }

  @Test
  void launchConfigurationsFollowRenamedAndMovedFiles() throws Exception {
    Configurations.of(display, null);
    IFile script = project.write("other.scan", "init\n");
    Configurations.of(display, script);

    display.move(IPath.fromPortableString("five.display"), true, null);
    script.move(IPath.fromPortableString("sixth.scan"), true, null);
    project.project().move(IPath.fromPortableString("/q"), true, null);

    Wait.untilEquals(
        List.of("five /q/five.display ", "sixth /q/five.display /q/sixth.scan"),
        () -> {
          List<String> found = new ArrayList<>();
          for (var each : launches.getLaunchConfigurations()) {
            LaunchSettings settings = LaunchSettings.of(each);
            found.add(each.getName() + " " + settings.display() + " " + settings.script());
          }
          return found.stream().sorted().toList();
        });
  }

  @Test
  void aFindingOpensOnItsClockAndDot() throws Exception {
    Session session = Debugging.started(() -> DebugAt.open(display, 200, 4, 3));
    Wait.untilEquals(new Dot(4, 3), session::dotToExplain);
    assertEquals(200, Debugging.await(session).clock());
    Wait.untilEquals(
        Perspective.PIXEL_HISTORY, () -> Workbench.page().getActivePartReference().getId());

    DebugAt.open(display, 150, -1, -1);
    Wait.untilEquals(150L, () -> session.snapshot().machine().clock());
    assertEquals(List.of(session), Sessions.all());
    Debugging.awaitSelected(session);
  }

  private IProcess run(ILaunchConfiguration configuration) {
    DebugUITools.launch(configuration, "run");
    return Wait.forValue(
        "the run to end",
        () ->
            Arrays.stream(launches.getProcesses())
                .filter(IProcess::isTerminated)
                .findAny()
                .orElse(null));
  }

  private static int caretLine() {
    return Workbench.page().getActiveEditor() instanceof ITextEditor editor
        ? ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine() + 1
        : 0;
  }
}
