package org.beamstep.sirius.session;

import org.beamstep.sirius.bridge.Sirius;
import org.eclipse.core.runtime.IExecutableExtensionFactory;

/** Sirius makes this once, when it collects viewpoints. The extension alone registers nothing. */
public final class Registration implements IExecutableExtensionFactory {
  static final String VIEWPOINT_FILE = "org.beamstep.sirius/description/beamstep.odesign";

  @Override
  public Object create() {
    ShapeFiles.register();
    Sirius.run(
        Sirius.make("ViewpointRegistry.getInstance()"),
        "ViewpointRegistry.registerFromPlugin(String)",
        VIEWPOINT_FILE);
    return this;
  }
}
