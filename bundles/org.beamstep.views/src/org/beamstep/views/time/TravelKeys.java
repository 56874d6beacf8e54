package org.beamstep.views.time;

import org.beamstep.views.Subject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** The keys that move through time, alike in every view with a time axis. */
final class TravelKeys {
  private TravelKeys() {}

  /** Left and right move a clock, with Shift a line; the page keys move a frame. */
  static boolean handle(Event event, Subject subject) {
    long small = (event.stateMask & SWT.SHIFT) == 0 ? 1 : subject.timing().hTotal();
    long by =
        switch (event.keyCode) {
          case SWT.ARROW_LEFT -> -small;
          case SWT.ARROW_RIGHT -> small;
          case SWT.PAGE_UP -> -subject.timing().frameClocks();
          case SWT.PAGE_DOWN -> subject.timing().frameClocks();
          default -> 0;
        };
    if (by != 0) {
      subject.session().travelTo(subject.clock() + by);
    }
    return by != 0;
  }
}
