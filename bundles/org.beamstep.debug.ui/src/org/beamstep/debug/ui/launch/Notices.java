package org.beamstep.debug.ui.launch;

import org.beamstep.debug.launch.Notice;
import org.beamstep.debug.ui.Perspective;
import org.beamstep.debug.ui.Workbenches;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.debug.core.IStatusHandler;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.IDebugView;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Shows what a launch has to show. */
public final class Notices implements IStatusHandler {
  @Override
  public @Nullable Object handleStatus(IStatus status, Object notice) {
    if (notice instanceof Notice.Refused refused) {
      Workbenches.later(() -> ErrorsDialog.show(refused));
    } else if (notice instanceof Notice.Ran ran) {
      Workbenches.later(() -> PictureView.show(ran));
    } else {
      Workbenches.later(Notices::prepareToDebug);
    }
    return null;
  }

  /** Brings up the perspective, and in it the views that a session cannot do without. */
  static void prepareToDebug() throws CoreException {
    IWorkbenchPage page = Workbenches.page();
    // First, since a page finds only the views of its present perspective.
    page.setPerspective(
        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(Perspective.ID));
    if (page.findView(IDebugUIConstants.ID_DEBUG_VIEW) instanceof IDebugView debug
        && debug.getViewer().getControl() instanceof Tree tree) {
      // The viewer would keep an older session's frame selected, even against a request to clear
      // it.
      tree.deselectAll();
    }
    page.hideView(page.findViewReference(Perspective.PICTURE));
    reveal(page, IDebugUIConstants.ID_VARIABLE_VIEW);
    reveal(page, IDebugUIConstants.ID_DEBUG_VIEW);
  }

  private static void reveal(IWorkbenchPage page, String id) throws CoreException {
    page.bringToTop(page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE));
  }
}
