package org.beamstep.debug.ui;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;

/** Room for the layout editor and the diagrams, which the debugger's views would crowd out. */
public final class DesignPerspective implements IPerspectiveFactory {
  public static final String ID = "org.beamstep.debug.ui.designPerspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.2f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.65f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout results = layout.createFolder("results", IPageLayout.BOTTOM, 0.78f, editors);
    results.addView(IPageLayout.ID_PROBLEM_VIEW);
    results.addView(IPageLayout.ID_PROP_SHEET);
    results.addPlaceholder(IConsoleConstants.ID_CONSOLE_VIEW);
    results.addPlaceholder(IDebugUIConstants.ID_BREAKPOINT_VIEW);
    layout.addPerspectiveShortcut(Perspective.ID);
    addShortcuts(layout);
  }

  /** What both perspectives offer in their menus. */
  static void addShortcuts(IPageLayout layout) {
    List.of(
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROP_SHEET,
            IConsoleConstants.ID_CONSOLE_VIEW,
            IDebugUIConstants.ID_BREAKPOINT_VIEW)
        .forEach(layout::addShowViewShortcut);
    List.of(
            "org.beamstep.ide.newDisplay",
            "org.beamstep.ide.examples",
            "org.eclipse.ui.wizards.new.file",
            "org.eclipse.ui.wizards.new.folder")
        .forEach(layout::addNewWizardShortcut);
    layout.addShowInPart(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    layout.addActionSet("org.eclipse.debug.ui.breakpointActionSet");
  }
}
