package org.beamstep.views.buffer;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.write.Layout;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.canvas.Ink;
import org.beamstep.ui.canvas.Raster;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Outlines and names the windows within one region. The task's own window stands out. */
final class WindowPainter {
  private static final int TASK = 0x38BDF8;
  private static final int SHADE = 0x14171C;

  private final Scene scene;
  private final Patch patch;

  /** The task's window is last. */
  private final List<Outline> outlines = new ArrayList<>();

  WindowPainter(Scene scene, Patch patch) {
    this.scene = scene;
    this.patch = patch;
    Layout layout = scene.machine().layout();
    for (int number : layout.stacking()) {
      WindowSpec window = layout.windows().get(number);
      if (window != scene.task()) {
        outlines.add(Outline.of(window, patch));
      }
    }
    // The window that stands in where the file lists none would only frame the buffer.
    if (layout.windows().size() > 1
        || !scene.task().bounds().contains(scene.subject().spec().buffer().bounds())) {
      outlines.add(Outline.of(scene.task(), patch));
    }
  }

  void outline(Raster raster) {
    Rectangle region = patch.projection().bounds(patch.region().bounds());
    for (Outline outline : outlines) {
      boolean task = outline.window() == scene.task();
      outline.paint(raster, region, task ? 4 : 2, SHADE);
      outline.paint(raster, region, task ? 2 : 1, task ? TASK : Rgb.WHITE);
    }
  }

  /** Puts each name at the start of its window's first visible edge, unless another is there. */
  void label(GC gc) {
    List<Rectangle> taken = new ArrayList<>();
    Rectangle clip = patch.clip();
    for (int i = outlines.size() - 1; i >= 0; i--) {
      Outline outline = outlines.get(i);
      if (outline.edges().isEmpty()) {
        continue;
      }
      String text = outline.window().name();
      Point size = Ink.tagSize(gc, text);
      Rectangle edge = outline.edges().get(0);
      int x = Math.max(clip.x, Math.min(edge.x - size.y / 2, clip.x + clip.width - size.x));
      Rectangle box = new Rectangle(x, Math.max(clip.y, edge.y - size.y / 2), size.x, size.y);
      if (taken.stream().anyMatch(box::intersects)) {
        box.y += size.y + 1;
      }
      if (taken.stream().noneMatch(box::intersects)) {
        taken.add(box);
        Ink.tag(gc, text, box.x, box.y, Rgb.color(outline.window() == scene.task() ? TASK : SHADE));
      }
    }
  }
}
