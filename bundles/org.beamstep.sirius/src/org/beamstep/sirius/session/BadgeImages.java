package org.beamstep.sirius.session;

import java.util.Locale;
import org.beamstep.sirius.services.Badge;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The badges' pictures. They live as long as the display. */
public final class BadgeImages {
  private BadgeImages() {}

  public static Image of(Badge.Kind kind) {
    String path = "icons/" + kind.name().toLowerCase(Locale.ROOT) + ".png";
    if (JFaceResources.getImageRegistry().getDescriptor(BadgeImages.class + path) == null) {
      JFaceResources.getImageRegistry()
          .put(
              BadgeImages.class + path,
              ResourceLocator.imageDescriptorFromBundle(BadgeImages.class, path).orElseThrow());
    }
    return JFaceResources.getImage(BadgeImages.class + path);
  }
}
