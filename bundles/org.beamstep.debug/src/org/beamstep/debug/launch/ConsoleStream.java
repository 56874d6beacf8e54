package org.beamstep.debug.launch;

import org.eclipse.core.runtime.ListenerList;
import org.eclipse.debug.core.IStreamListener;
import org.eclipse.debug.core.model.IStreamMonitor;

/** Lines for the console, which may come to read them only after the run has ended. */
final class ConsoleStream implements IStreamMonitor {
  private final ListenerList<IStreamListener> listeners = new ListenerList<>();
  private final StringBuilder contents = new StringBuilder();

  synchronized void println(String line) {
    contents.append(line).append('\n');
    for (IStreamListener listener : listeners) {
      listener.streamAppended(line + '\n', this);
    }
  }

  @Override
  public synchronized String getContents() {
    return contents.toString();
  }

  @Override
  public void addListener(IStreamListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(IStreamListener listener) {
    listeners.remove(listener);
  }
}
