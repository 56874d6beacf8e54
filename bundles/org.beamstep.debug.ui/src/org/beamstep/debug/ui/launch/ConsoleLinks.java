package org.beamstep.debug.ui.launch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamstep.debug.launch.WorkspaceFiles;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.ui.console.FileLink;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.debug.ui.console.IConsoleLineTracker;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.console.IHyperlink;

/** Links the place of a failed {@code expect} in a run's console to its line. */
public final class ConsoleLinks implements IConsoleLineTracker {
  private static final Pattern PLACE = Pattern.compile("(/.+?):(\\d{1,9}):\\d+(?=: )");

  private @Nullable IConsole console;

  @Override
  public void init(IConsole tracked) {
    console = tracked;
  }

  @Override
  public void lineAppended(IRegion line) {
    IConsole tracked = console;
    if (tracked == null) {
      return;
    }
    try {
      Matcher place = PLACE.matcher(tracked.getDocument().get(line.getOffset(), line.getLength()));
      if (place.lookingAt()) {
        int number = Integer.parseInt(place.group(2));
        WorkspaceFiles.named(place.group(1))
            .<IHyperlink>map(file -> new FileLink(file, null, -1, -1, number))
            .ifPresent(link -> tracked.addLink(link, line.getOffset(), place.end()));
      }
    } catch (BadLocationException e) {
      ILog.get().info("The console was cleared while a line was being linked", e);
    }
  }

  @Override
  public void dispose() {
    console = null;
  }
}
