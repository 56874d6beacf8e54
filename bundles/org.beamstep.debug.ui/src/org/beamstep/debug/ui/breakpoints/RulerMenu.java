package org.beamstep.debug.ui.breakpoints;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.debug.breakpoints.ScriptBreakpoint;
import org.beamstep.debug.ui.ScriptEditor;
import org.beamstep.debug.ui.Workbenches;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The breakpoint entries in the menu of the script editor's ruler. */
public final class RulerMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    return ScriptEditor.of(Workbenches.page().getActiveEditor())
        .map(RulerMenu::items)
        .orElse(List.of())
        .toArray(IContributionItem[]::new);
  }

  private static List<IContributionItem> items(ScriptEditor editor) {
    IVerticalRulerInfo ruler = editor.editor().getAdapter(IVerticalRulerInfo.class);
    int line = ruler.getLineOfLastMouseButtonActivity() + 1;
    List<IContributionItem> items = new ArrayList<>();
    items.add(item("Toggle Brea&kpoint", () -> LineToggle.toggle(editor, line)));
    for (ScriptBreakpoint breakpoint : LineToggle.shownAt(editor, line).stream().toList()) {
      boolean enabled = breakpoint.armed().isPresent();
      items.add(
          item(
              enabled ? "&Disable Breakpoint" : "&Enable Breakpoint",
              () -> breakpoint.setEnabled(!enabled)));
      items.add(item("&Hit Count...", () -> BreakpointDialog.edit(breakpoint)));
    }
    return items;
  }

  private static IContributionItem item(String label, Workbenches.Task task) {
    return new ActionContributionItem(
        new Action(label) {
          @Override
          public void run() {
            Workbenches.attempt(task);
          }
        });
  }
}
