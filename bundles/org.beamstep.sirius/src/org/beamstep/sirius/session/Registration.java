package org.beamstep.sirius.session;

import org.beamstep.sirius.bridge.Sirius;
import org.eclipse.core.runtime.IExecutableExtensionFactory;

/** Sirius makes this once, when it collects viewpoints. The extension alone registers nothing. */
public final class Registration implements IExecutableExtensionFactory {
  @Override
  public Object create() {
    ShapeFiles.register();
    Sirius.run(
        Sirius.make("ViewpointRegistry.getInstance()"),
        "ViewpointRegistry.registerFromPlugin(String)",
        "org.beamstep.sirius/description/beamstep.odesign");
    return this;
  }
}
