package org.beamstep.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;

/** Other tests are only as good as these helpers. */
class SupportTest {
  @Test
  void pixelsAreWhatTheControlPaints() {
    Shell shell = new Shell(Workbench.shell());
    Canvas canvas = new Canvas(shell, SWT.DOUBLE_BUFFERED);
    canvas.setBounds(10, 10, 50, 50);
    canvas.addPaintListener(
        event -> {
          event.gc.setBackground(new Color(0x12, 0x34, 0x56));
          event.gc.fillRectangle(5, 6, 4, 3);
        });
    shell.open();
    try {
      Wait.untilEquals(12, () -> Pixels.of(canvas).count(0x123456));
      assertEquals(0x123456, Pixels.of(canvas).rgb(5, 6));
      assertEquals(0x123456, Pixels.of(canvas).rgb(8, 8));
    } finally {
      shell.dispose();
    }
  }

  @Test
  void aWaitOutlastsAFailedReadingAndReturnsTheOneItAccepted() {
    var readings = Arrays.asList("not yet", null, "7", "8").iterator();
    int value = Wait.forValue("a number", () -> Integer.parseInt(readings.next()));
    assertEquals(7, value);
  }

  @Test
  void answersAModalDialog() {
    var answered = Dialogs.answer("Question", shell -> Input.press(Widgets.button(shell, "Yes")));
    assertTrue(MessageDialog.openQuestion(Workbench.shell(), "Question", "Go on?"));
    answered.join();
  }

  @Test
  void aLoggedErrorIsNoticed() {
    CleanWorkbench watcher = new CleanWorkbench();
    watcher.beforeEach(null);
    ILog.get().error("Logged on purpose");
    assertThrows(AssertionError.class, () -> watcher.afterEach(null));
  }
}
