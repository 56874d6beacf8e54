package org.beamstep.sirius.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Element;
import org.beamstep.model.display.NamedElement;
import org.beamstep.model.validation.Finding;
import org.beamstep.model.validation.QuickFix;
import org.beamstep.sirius.services.Badge;
import org.beamstep.sirius.services.Checks;
import org.beamstep.sirius.session.BadgeImages;
import org.beamstep.sirius.session.Edits;
import org.beamstep.sirius.session.Selections;
import org.beamstep.ui.Actions;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The context menu's quick fixes for the selected box or line. */
public final class QuickFixMenu extends CompoundContributionItem {
  @Override
  protected IContributionItem[] getContributionItems() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    Optional<Element> part =
        Selections.first(window == null ? null : window.getSelectionService().getSelection());
    List<IContributionItem> items = new ArrayList<>();
    for (Finding finding : part.map(Checks::within).orElse(List.of())) {
      finding.fixes().forEach(fix -> items.add(item(finding, fix)));
    }
    return items.toArray(IContributionItem[]::new);
  }

  private static IContributionItem item(Finding finding, QuickFix fix) {
    String subject =
        finding.element() instanceof NamedElement named && !(named instanceof Adapter)
            ? " for " + Parts.name(named)
            : "";
    IAction action =
        Actions.push(
            LegacyActionTools.escapeMnemonics("Quick Fix" + subject + ": " + fix.label()),
            () -> Edits.apply(finding.element(), fix.label(), fix::apply));
    action.setImageDescriptor(
        ImageDescriptor.createFromImage(
            BadgeImages.of(finding.isError() ? Badge.Kind.ERROR : Badge.Kind.WARNING)));
    return new ActionContributionItem(action);
  }
}
