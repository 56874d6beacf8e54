package org.beamstep.ui.tests.support;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * Mouse and keyboard input, delivered straight to a control's listeners so that it does not depend
 * on focus or on what covers the window. Coordinates are the control's own.
 */
public final class Input {
  private static final int DRAG_STEPS = 4;

  private Input() {}

  public static void move(Control control, int x, int y) {
    mouse(control, SWT.MouseMove, x, y, 0, SWT.NONE);
  }

  public static void hover(Control control, int x, int y) {
    aim(control, x, y);
    mouse(control, SWT.MouseHover, x, y, 0, SWT.NONE);
  }

  public static void click(Control control, int x, int y) {
    aim(control, x, y);
    mouse(control, SWT.MouseDown, x, y, 1, SWT.NONE);
    mouse(control, SWT.MouseUp, x, y, 1, SWT.BUTTON1);
  }

  public static void doubleClick(Control control, int x, int y) {
    click(control, x, y);
    mouse(control, SWT.MouseDoubleClick, x, y, 1, SWT.NONE);
  }

  public static void drag(Control control, int fromX, int fromY, int toX, int toY) {
    aim(control, fromX, fromY);
    mouse(control, SWT.MouseDown, fromX, fromY, 1, SWT.NONE);
    for (int step = 1; step <= DRAG_STEPS; step++) {
      int x = fromX + (toX - fromX) * step / DRAG_STEPS;
      int y = fromY + (toY - fromY) * step / DRAG_STEPS;
      mouse(control, SWT.MouseMove, x, y, 0, SWT.BUTTON1);
    }
    mouse(control, SWT.MouseUp, toX, toY, 1, SWT.BUTTON1);
  }

  /** Presses a key: a character or an SWT key code, with modifiers or'ed in. */
  public static void key(Control control, int stroke) {
    for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
      Event event = new Event();
      event.keyCode = stroke & SWT.KEY_MASK;
      event.character = (stroke & SWT.KEYCODE_BIT) == 0 ? (char) event.keyCode : 0;
      event.stateMask = stroke & SWT.MODIFIER_MASK;
      send(control, type, event);
    }
  }

  /** Presses a push button, toggles a check box or chooses a radio button. */
  public static void press(Button button) {
    if (!button.isEnabled()) {
      throw new AssertionError(button + " is disabled");
    }
    boolean radio = (button.getStyle() & SWT.RADIO) != 0;
    for (Control sibling : button.getParent().getChildren()) {
      if (radio && sibling instanceof Button other && (other.getStyle() & SWT.RADIO) != 0) {
        other.setSelection(false);
      }
    }
    button.setSelection(!button.getSelection());
    send(button, SWT.Selection, new Event());
  }

  public static void choose(Combo combo, String item) {
    int index = combo.indexOf(item);
    if (index < 0) {
      throw new AssertionError(item + " is not among " + String.join(", ", combo.getItems()));
    }
    combo.select(index);
    send(combo, SWT.Selection, new Event());
  }

  /** Handles no other event, since a layout could move the target away from under the pointer. */
  private static void aim(Control control, int x, int y) {
    control.notifyListeners(SWT.MouseMove, pointer(SWT.MouseMove, x, y, 0, SWT.NONE));
  }

  private static void mouse(Control control, int type, int x, int y, int button, int stateMask) {
    send(control, type, pointer(type, x, y, button, stateMask));
  }

  private static Event pointer(int type, int x, int y, int button, int stateMask) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = button;
    event.count = type == SWT.MouseDoubleClick ? 2 : button;
    event.stateMask = stateMask;
    return event;
  }

  private static void send(Control control, int type, Event event) {
    if (!control.isDisposed()) {
      control.notifyListeners(type, event);
    }
    Wait.drain();
  }
}
