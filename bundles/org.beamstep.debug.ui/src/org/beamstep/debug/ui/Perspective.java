package org.beamstep.debug.ui;

import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;

/** The Display Buffer in the middle, and around it what explains it. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.beamstep.debug.ui.perspective";
  public static final String BUFFER = "org.beamstep.views.buffer";
  public static final String PIXEL_HISTORY = "org.beamstep.views.pixelHistory";
  public static final String PICTURE = "org.beamstep.debug.ui.picture";

  private static final String SCREEN = "org.beamstep.views.screen";
  private static final String DATA_PATH = "org.beamstep.views.dataPath";
  private static final String TIMELINE = "org.beamstep.views.timeline";
  private static final List<String> DETAILS =
      List.of(
          "org.beamstep.views.signals",
          PIXEL_HISTORY,
          "org.beamstep.views.palette",
          "org.beamstep.views.panel",
          IDebugUIConstants.ID_BREAKPOINT_VIEW,
          IPageLayout.ID_PROBLEM_VIEW);
  private static final List<String> SIDE =
      List.of(
          IPageLayout.ID_PROJECT_EXPLORER,
          IDebugUIConstants.ID_VARIABLE_VIEW,
          IDebugUIConstants.ID_EXPRESSION_VIEW);

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout side = layout.createFolder("side", IPageLayout.LEFT, 0.21f, editors);
    SIDE.forEach(side::addView);
    side.addPlaceholder(IPageLayout.ID_OUTLINE);
    layout
        .createFolder("debug", IPageLayout.TOP, 0.23f, "side")
        .addView(IDebugUIConstants.ID_DEBUG_VIEW);

    // Three columns of full height, since height is what a small screen lacks.
    IFolderLayout details = layout.createFolder("details", IPageLayout.RIGHT, 0.52f, editors);
    layout.createFolder("screen", IPageLayout.TOP, 0.62f, "details").addView(SCREEN);
    layout.createFolder("dataPath", IPageLayout.BOTTOM, 0.46f, "screen").addView(DATA_PATH);
    IFolderLayout buffer = layout.createFolder("buffer", IPageLayout.TOP, 0.72f, editors);
    buffer.addView(BUFFER);
    buffer.addPlaceholder(PICTURE);
    layout.createFolder("timeline", IPageLayout.BOTTOM, 0.81f, "buffer").addView(TIMELINE);

    DETAILS.forEach(details::addView);
    details.addPlaceholder(IConsoleConstants.ID_CONSOLE_VIEW);
    details.addPlaceholder("org.eclipse.ui.views.*");
    details.addPlaceholder("org.eclipse.pde.runtime.LogView");

    List.of(BUFFER, SCREEN, DATA_PATH, TIMELINE, IDebugUIConstants.ID_DEBUG_VIEW)
        .forEach(layout::addShowViewShortcut);
    List.of(DETAILS, SIDE).forEach(ids -> ids.forEach(layout::addShowViewShortcut));
    layout.addPerspectiveShortcut(DesignPerspective.ID);
    layout.addActionSet(IDebugUIConstants.DEBUG_ACTION_SET);
    layout.addActionSet("org.beamstep.debug.ui.actionSet");
    DesignPerspective.addShortcuts(layout);
  }
}
