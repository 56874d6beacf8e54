package org.beamstep.trace.ui;

import java.util.function.BiFunction;
import org.beamstep.base.Picture;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.Raster;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** A picture that zooms down to its dots. */
final class PictureCanvas extends ZoomCanvas {
  private final BiFunction<Integer, Integer, String> hover;
  private @Nullable Picture picture;

  PictureCanvas(Composite parent, String name, BiFunction<Integer, Integer, String> hover) {
    super(parent, name);
    this.hover = hover;
  }

  void show(Picture shown) {
    picture = shown;
    setGrid(shown.width(), shown.height(), 1);
  }

  @Override
  protected void paintGrid(GC gc, Projection projection, Theme theme) {
    Picture shown = picture;
    if (shown != null) {
      Raster.paint(gc, projection, getClientArea(), shown);
    }
  }

  @Override
  protected String describe(int column, int row) {
    return hover.apply(column, row);
  }
}
