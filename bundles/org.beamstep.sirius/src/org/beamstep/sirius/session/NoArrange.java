package org.beamstep.sirius.session;

import java.util.Map;
import org.beamstep.sirius.bridge.Sirius;
import org.beamstep.sirius.layout.Notation;
import org.eclipse.core.runtime.IExecutableExtensionFactory;

/**
 * Gives our diagrams a layout provider with no algorithm, since arranging them would rewrite the
 * configuration. Pins alone do not do: Sirius has a switch that moves pinned nodes.
 */
public final class NoArrange implements IExecutableExtensionFactory {
  @Override
  public Object create() {
    return Sirius.implement(
        "LayoutProvider",
        Map.of(
            "provides", part -> Selections.element(part[0]).flatMap(Notation::kind).isPresent(),
            "isDiagramLayoutProvider", none -> false));
  }
}
