package org.beamstep.ui.tests.support;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** What a control paints, in its own coordinates. */
public record Pixels(ImageData data) {
  public static Pixels of(Control control) {
    Wait.drain();
    Point size = control.getSize();
    Image image = new Image(control.getDisplay(), size.x, size.y);
    GC gc = new GC(image);
    try {
      control.print(gc);
      return new Pixels(image.getImageData());
    } finally {
      gc.dispose();
      image.dispose();
    }
  }

  /** The color as 0xRRGGBB. */
  public int rgb(int x, int y) {
    RGB color = data.palette.getRGB(data.getPixel(x, y));
    return color.red << 16 | color.green << 8 | color.blue;
  }

  /** How many pixels have exactly the color 0xRRGGBB. */
  public int count(int rgb) {
    int count = 0;
    for (int y = 0; y < data.height; y++) {
      for (int x = 0; x < data.width; x++) {
        count += rgb(x, y) == rgb ? 1 : 0;
      }
    }
    return count;
  }
}
