package org.beamstep.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The shared icons. {@code ZOOM_IN} is {@code icons/zoom-in.svg} in this bundle. */
public enum Icons {
  ZOOM_IN,
  ZOOM_OUT,
  ZOOM_FIT,
  BUFFER,
  SCREEN,
  DATA_PATH,
  SIGNALS,
  PIXEL_HISTORY,
  PALETTE,
  PANEL,
  TIMELINE,
  PROTECTED,
  WRITTEN,
  REFUSED,
  ESCAPED,
  WINDOWS,
  MOVE,
  EDIT,
  FAILED,
  CLOCK;

  public ImageDescriptor descriptor() {
    String file = name().toLowerCase(Locale.ROOT).replace('_', '-');
    return ImageDescriptor.createFromURL(Icons.class.getResource("/icons/" + file + ".svg"));
  }

  /** A shared image, which the caller must not dispose. */
  public Image image() {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Icons.class.getName() + "." + name();
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor());
    }
    return registry.get(key);
  }
}
