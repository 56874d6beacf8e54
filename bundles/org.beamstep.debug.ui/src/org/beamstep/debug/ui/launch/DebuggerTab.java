package org.beamstep.debug.ui.launch;

import org.beamstep.debug.launch.LaunchSettings;
import org.beamstep.io.ui.Form;
import org.eclipse.swt.widgets.Button;

/** How a session starts, and what going back may cost. */
final class DebuggerTab extends FormTab {
  DebuggerTab() {
    super("Debugger");
  }

  @Override
  void fill(Form form) {
    Button stop = form.check("&Stop at reset", 3);
    bind(
        settings -> stop.setSelection(settings.stopAtReset()),
        copy -> {
          if (stop.getSelection()) {
            copy.removeAttribute(LaunchSettings.STOP_AT_RESET);
          } else {
            copy.setAttribute(LaunchSettings.STOP_AT_RESET, false);
          }
        });
    bind(
        form.text("&History (MB):", LaunchSettings.DEFAULT_HISTORY),
        LaunchSettings.HISTORY,
        LaunchSettings.DEFAULT_HISTORY,
        LaunchSettings::history);
    note(
        form,
        "Every clock stays reachable with any amount of history. With less, a jump far back"
            + " replays more clocks and takes longer.");
  }
}
