package org.beamstep.sirius.session;

import java.util.Optional;
import org.beamstep.base.Rect;
import org.beamstep.sirius.bridge.Sirius;
import org.beamstep.sirius.layout.Notation;
import org.eclipse.emf.ecore.EObject;

/** The service that tells a creation tool what was drawn. Sirius passes it to no expression. */
public final class Sketches {
  /**
   * The rectangle in pixels, from the corner of the node or diagram that it began on. A plain click
   * has no size.
   */
  public Rect sketch(EObject start) {
    boolean onNode = Notation.role(start).isPresent();
    // The diagram's data can be had only through one of its nodes.
    EObject node =
        onNode
            ? start
            : start.eContents().stream()
                .filter(it -> Notation.role(it).isPresent())
                .findFirst()
                .orElseThrow();
    Optional<Object> data =
        Sirius.find(
            Sirius.constant("SiriusLayoutDataManager.INSTANCE"),
            "SiriusLayoutDataManager.getData(AbstractDNode, boolean)",
            node,
            !onNode);
    Optional<Object> at = data.flatMap(it -> Sirius.find(it, "LayoutData.getLocation()"));
    Optional<Object> size = data.flatMap(it -> Sirius.find(it, "LayoutData.getSize()"));
    if (!onNode && at.isPresent()) {
      // Asking used the data up, but Sirius still needs the place for a new memory.
      Sirius.run(
          Sirius.constant("SiriusLayoutDataManager.INSTANCE"),
          "SiriusLayoutDataManager.addData(AbstractLayoutData)",
          Sirius.<Object>make(
              "RootLayoutData.new(Object, Point, Dimension)",
              start,
              at.get(),
              Sirius.<Object>make("Dimension.new(int, int)", -1, -1)));
    }
    return new Rect(
        number(at, "Point.x"),
        number(at, "Point.y"),
        number(size, "Dimension.width"),
        number(size, "Dimension.height"));
  }

  private static int number(Optional<Object> owner, String field) {
    return owner.map(it -> Sirius.number(it, field)).orElse(0);
  }
}
