package org.beamstep.ui;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;

/** Tool bar and menu actions made from lambdas. */
public final class Actions {
  private Actions() {}

  public static IAction push(String text, Runnable effect) {
    return of(text, IAction.AS_PUSH_BUTTON, checked -> effect.run());
  }

  public static IAction push(String text, Icons icon, Runnable effect) {
    IAction action = push(text, effect);
    action.setImageDescriptor(icon.descriptor());
    return action;
  }

  public static IAction toggle(String text, boolean checked, Consumer<Boolean> effect) {
    IAction action = of(text, IAction.AS_CHECK_BOX, effect);
    action.setChecked(checked);
    return action;
  }

  public static IAction toggle(String text, Icons icon, boolean checked, Consumer<Boolean> effect) {
    IAction action = toggle(text, checked, effect);
    action.setImageDescriptor(icon.descriptor());
    return action;
  }

  private static IAction of(String text, int style, Consumer<Boolean> effect) {
    return new Action(text, style) {
      @Override
      public void run() {
        effect.accept(isChecked());
      }
    };
  }
}
