package org.beamstep.ui.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@UiTest
class MarkersTest {
  private TestProject project;

  @BeforeEach
  void createProject() throws CoreException {
    project = TestProject.create("plain");
  }

  static List<IMarker> errors(IResource resource) throws CoreException {
    return Arrays.stream(
            resource.findMarkers("org.beamstep.ide.problem", false, IResource.DEPTH_INFINITE))
        .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR)
        .toList();
  }

  /** The attributes of its only error. A copy, since every check replaces the markers. */
  static Map<String, Object> awaitError(IFile file) {
    return Wait.forValue(
        "one error in " + file.getName(),
        () -> {
          List<IMarker> errors = errors(file);
          return errors.size() == 1 ? errors.get(0).getAttributes() : null;
        });
  }

  static void awaitNoError(IResource resource) {
    Wait.untilEquals(0, () -> errors(resource).size());
  }

  @Test
  void marksAMisspeltAttributeUntilItIsMended() throws Exception {
    IFile display = project.conformance("four-windows");
    String good = project.read(display.getName());
    String bad = good.replace("hFront", "hFrontt");
    project.write(display.getName(), bad);
    var marker = awaitError(display);
    assertTrue(marker.get(IMarker.MESSAGE).toString().contains("hFront"));
    assertEquals(
        (int) bad.substring(0, bad.indexOf("hFrontt")).lines().count(),
        marker.get(IMarker.LINE_NUMBER));
    project.write(display.getName(), good);
    awaitNoError(display);
  }

  @Test
  void marksTheScriptWhenItsConfigurationLosesAWindow() throws Exception {
    IFile display = project.conformance("four-windows");
    String original = project.read(display.getName());
    IFile script = project.write("four-windows.scan", "init\nwindow other\nwindow w2\n");
    assertEquals(2, awaitError(script).get(IMarker.LINE_NUMBER));
    project.write(display.getName(), original.replace("\"w2\"", "\"other\""));
    Wait.untilEquals(3, () -> awaitError(script).get(IMarker.LINE_NUMBER));
    display.delete(true, null);
    awaitNoError(script);
  }

  @Test
  void followsAFontThatGoesAndComesBack() throws Exception {
    IFile display = project.conformance("text-80x25");
    IFile font = project.file("pattern-8x12.hex");
    byte[] glyphs = font.readAllBytes();
    font.delete(true, null);
    assertTrue(awaitError(display).get(IMarker.MESSAGE).toString().contains(font.getName()));
    project.write(font.getName(), glyphs);
    awaitNoError(display);
  }

  @Test
  void marksAScriptThatHasNoConfiguration() throws Exception {
    var marker = awaitError(project.write("alone.scan", "init\r\n  fil 1 2\r\n"));
    assertEquals(8, marker.get(IMarker.CHAR_START));
    assertEquals(11, marker.get(IMarker.CHAR_END));
  }

  @Test
  void marksAFileThatIsNoConfigurationAtAll() throws Exception {
    assertEquals(
        1,
        awaitError(project.write("noise.display", new byte[] {0, 1, 2, -1}))
            .get(IMarker.LINE_NUMBER));
  }

  @Test
  void marksAgainWhenAProjectIsReopened() throws Exception {
    IFile script = project.write("alone.scan", "nonsense");
    Map<String, Object> before = awaitError(script);
    project.project().close(null);
    project.project().open(null);
    assertEquals(before, awaitError(script));
  }
}
