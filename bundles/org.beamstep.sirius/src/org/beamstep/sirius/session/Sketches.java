package org.beamstep.sirius.session;

import java.util.Optional;
import java.util.stream.Stream;
import org.beamstep.base.Rect;
import org.beamstep.sirius.bridge.Sirius;
import org.eclipse.emf.ecore.EObject;

/** Services that tell a tool what was drawn with it. Sirius passes that to no expression. */
public final class Sketches {
  /**
   * The rectangle in pixels, from the corner of the node or diagram that it began on. A plain click
   * has no size. Asking uses it up, so Sirius does not put the tool's first new box there.
   */
  public Rect sketch(EObject start) {
    // The diagram's data can be had only through one of its nodes.
    Optional<Object> data =
        Stream.concat(Stream.of(start), start.eContents().stream())
            .filter(node -> Sirius.isInstance(node, "AbstractDNode"))
            .findFirst()
            .flatMap(
                node ->
                    Sirius.find(
                        manager(),
                        "SiriusLayoutDataManager.getData(AbstractDNode, boolean)",
                        node,
                        node != start));
    Optional<Object> at = data.flatMap(it -> Sirius.find(it, "LayoutData.getLocation()"));
    Optional<Object> size = data.flatMap(it -> Sirius.find(it, "LayoutData.getSize()"));
    return new Rect(
        number(at, "Point.x"),
        number(at, "Point.y"),
        number(size, "Dimension.width"),
        number(size, "Dimension.height"));
  }

  /** The same, but Sirius still puts the new box there: a memory's place is the diagram's own. */
  public Rect placingSketch(EObject start) {
    Rect sketch = sketch(start);
    Object place =
        Sirius.make(
            "RootLayoutData.new(Object, Point, Dimension)",
            start,
            Sirius.make("Point.new(int, int)", sketch.x(), sketch.y()),
            Sirius.make("Dimension.new(int, int)", -1, -1));
    Sirius.run(manager(), "SiriusLayoutDataManager.addData(AbstractLayoutData)", place);
    return sketch;
  }

  private static Object manager() {
    return Sirius.constant("SiriusLayoutDataManager.INSTANCE");
  }

  private static int number(Optional<Object> owner, String field) {
    return owner.map(it -> Sirius.number(it, field)).orElse(0);
  }
}
