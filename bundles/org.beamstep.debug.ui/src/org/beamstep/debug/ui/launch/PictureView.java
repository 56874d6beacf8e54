package org.beamstep.debug.ui.launch;

import org.beamstep.base.Numbers;
import org.beamstep.base.Picture;
import org.beamstep.debug.launch.Notice;
import org.beamstep.debug.ui.Perspective;
import org.beamstep.debug.ui.Workbenches;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.Raster;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;

/** The picture at the end of a plain run. */
public final class PictureView extends ViewPart {
  private Picture picture = new Picture(0, 0, new int[0]);
  private @Nullable ZoomCanvas canvas;

  static void show(Notice.Ran ran) throws PartInitException {
    IWorkbenchPage page = Workbenches.page();
    if (page.showView(Perspective.PICTURE, null, IWorkbenchPage.VIEW_VISIBLE)
        instanceof PictureView view) {
      page.bringToTop(view);
      view.picture = ran.picture();
      view.setContentDescription(
          ran.name() + ", " + ran.picture().width() + " x " + ran.picture().height());
      ZoomCanvas shown = view.canvas;
      if (shown != null) {
        shown.setGrid(ran.picture().width(), ran.picture().height(), 1);
      }
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    ZoomCanvas made =
        new ZoomCanvas(parent, "Last frame") {
          @Override
          protected void paintGrid(GC gc, Projection projection, Theme theme) {
            Raster.paint(gc, projection, getClientArea(), picture);
          }

          @Override
          protected String describe(int column, int row) {
            return "(" + column + "," + row + ") " + Numbers.formatRgb(picture.rgb(column, row));
          }
        };
    canvas = made;
    made.zoomActions().forEach(getViewSite().getActionBars().getToolBarManager()::add);
    setContentDescription("Choose Run As > Beamstep on a .display or .scan file.");
  }

  @Override
  public void setFocus() {
    ZoomCanvas shown = canvas;
    if (shown != null) {
      shown.setFocus();
    }
  }
}
