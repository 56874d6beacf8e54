package org.beamstep.editor.forms;

import java.net.URI;
import java.util.Locale;
import org.beamstep.model.edit.ElementLabels;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The editor's own icons, and those of the model's elements. */
public enum EditorIcons {
  RAISE,
  LOWER,
  SPLIT,
  SCRIPT;

  public IAction on(IAction action) {
    action.setImageDescriptor(
        descriptor(
            "platform:/plugin/org.beamstep.editor/icons/"
                + name().toLowerCase(Locale.ROOT)
                + ".svg"));
    return action;
  }

  /** Gives an action the icon of the kind of element that it makes. */
  public static IAction like(EObject sample, IAction action) {
    action.setImageDescriptor(descriptor(location(sample)));
    return action;
  }

  /** A shared image, which the caller must not dispose. */
  public static Image imageOf(EObject element) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = location(element);
    if (registry.getDescriptor(key) == null) {
      registry.put(key, descriptor(key));
    }
    return registry.get(key);
  }

  private static String location(EObject element) {
    return new ElementLabels().getImage(element).toString();
  }

  private static ImageDescriptor descriptor(String location) {
    return ImageDescriptor.createFromURI(URI.create(location));
  }
}
