package org.beamstep.editor.preview;

import org.beamstep.base.Rect;
import org.beamstep.editor.boxes.BoxCanvas;
import org.beamstep.editor.forms.Page;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Projection;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;

/** Boxes on the virtual screen, over the simulator's picture of it. */
public abstract class PreviewCanvas extends BoxCanvas {
  private final Previewer previewer;

  protected PreviewCanvas(Composite parent, String name, Page page, Previewer previewer) {
    super(parent, name, page);
    this.previewer = previewer;
    previewer.addListener(this::redraw);
  }

  @Override
  protected final Rect grid(Adapter adapter) {
    return Sizes.screen(adapter);
  }

  /** Paints the screen's edge and its picture. Returns false if there is no picture. */
  protected final boolean paintPicture(GC gc, Projection projection, Theme theme) {
    Ink.frame(gc, Ink.grow(projection.bounds(projection.grid()), 1), theme.line(), 1);
    return previewer.current().paint(gc, projection, getClientArea());
  }
}
