package org.beamstep.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beamstep.debug.breakpoints.Breakpoints;
import org.beamstep.debug.breakpoints.Criterion;
import org.beamstep.debug.breakpoints.HardwareBreakpoint;
import org.beamstep.debug.session.Session;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.script.SettingRules;
import org.beamstep.ui.Actions;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.statushandlers.StatusManager;

/** Context menus, and the entries that several views have. */
public final class Menus {
  private Menus() {}

  /** Gives a control a menu that is filled each time it opens. */
  public static void attach(Control control, Consumer<IMenuManager> filler) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(filler::accept);
    control.setMenu(manager.createContextMenu(control));
    control.addListener(SWT.Dispose, event -> manager.dispose());
  }

  /** An entry that is checked while the breakpoint exists, and adds or removes it. */
  public static IAction breakpoint(String text, Session session, Criterion criterion) {
    List<HardwareBreakpoint> existing =
        Breakpoints.of(session.display()).stream()
            .filter(each -> each.criterion().equals(criterion))
            .toList();
    return Actions.toggle(
        text,
        !existing.isEmpty(),
        wanted -> {
          try {
            for (HardwareBreakpoint breakpoint : existing) {
              breakpoint.delete();
            }
            if (wanted) {
              Breakpoints.add(session.display(), criterion);
            }
          } catch (CoreException e) {
            report(e);
          }
        });
  }

  /**
   * Asks for a value and makes an edit of it.
   *
   * @param parse gives the setting for a text, if that is well formed
   */
  public static void askForEdit(
      Control control,
      Session session,
      String title,
      String prompt,
      String initial,
      Function<String, Optional<Setting>> parse) {
    AdapterSpec spec = session.program().spec();
    InputDialog dialog =
        new InputDialog(
            control.getShell(),
            title,
            prompt + "\nThe change starts a new future from this clock.",
            initial,
            text -> objection(parse.apply(text), initial, spec));
    if (dialog.open() == Window.OK) {
      parse.apply(dialog.getValue()).ifPresent(session::edit);
    }
  }

  private static @Nullable String objection(
      Optional<Setting> setting, String example, AdapterSpec spec) {
    if (setting.isEmpty()) {
      return "Write it like " + example;
    }
    Optional<String> objection = SettingRules.objection(setting.get(), spec);
    return objection.isPresent() ? objection.get() : null;
  }

  public static void report(CoreException failure) {
    StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
  }
}
