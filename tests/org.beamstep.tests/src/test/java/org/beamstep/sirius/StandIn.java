package org.beamstep.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Element;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.DisplayResource;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.sirius.layout.BoundsSync;
import org.beamstep.sirius.layout.Gesture;
import org.beamstep.sirius.layout.Notation;
import org.beamstep.sirius.layout.Representation;
import org.beamstep.sirius.layout.Role;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A session as Sirius would hold it, in dynamic EMF: the same feature names, and the same boxes
 * that a refresh makes. ReleasedDiagramsTest holds the names against a file that Sirius saved.
 */
final class StandIn {
  static final EPackage TYPES = types();

  final Adapter adapter;
  final ResourceSet resources = new ResourceSetImpl();
  final EObject element = create("DSemanticDiagram");
  final EObject diagram = create("Diagram");

  private final Representation kind;
  private final List<Notification> changes = new ArrayList<>();

  StandIn(Adapter adapter, Representation kind) {
    this.adapter = adapter;
    this.kind = kind;
    Resource model = new DisplayResource(URI.createURI("x.display"));
    model.getContents().add(adapter);
    Resource aird = new ResourceImpl(URI.createURI("representations.aird"));
    aird.getContents().add(element);
    resources.getResources().addAll(List.of(model, aird));
    EObject entry = create("AnnotationEntry");
    list(element, "ownedAnnotationEntries").add(entry);
    set(entry, "data", diagram);
    set(diagram, "element", element);
    set(element, "target", adapter);
    set(element, "description", named(kind.id()));
    resources
        .eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                if (!change.isTouch()) {
                  changes.add(change);
                }
              }
            });
    commit(this::refresh);
  }

  static Adapter parse(String body) {
    ParsedDisplay parsed =
        DisplayFiles.parse(
            "<display:Adapter xmlns:display=\"urn:beamstep:display:1\">"
                + body
                + "</display:Adapter>",
            Path.of("x.display"));
    assertEquals(List.of(), parsed.syntax());
    return parsed.adapter();
  }

  static String timing(int width, int height) {
    return "<timing pixelClockHz='1000' hActive='" + width + "' vActive='" + height + "'/>";
  }

  /** Runs a transaction: a change, then the synchronization. Returns what the latter changed. */
  int commit(Runnable change) {
    changes.clear();
    change.run();
    Gesture gesture = Gesture.of(List.copyOf(changes));
    changes.clear();
    BoundsSync.reconcile(BoundsSync.diagrams(resources), gesture);
    return changes.size();
  }

  /** Adds the boxes that are missing, at GMF's default bounds. */
  void refresh() {
    add(Role.SCREEN, List.of(adapter));
    add(Role.VIEWPORT, List.of(adapter.getTiming()));
    if (kind == Representation.WINDOW_LAYOUT) {
      add(Role.WINDOW, adapter.getWindows());
    } else {
      add(Role.MEMORY_REGION, Parts.regions(adapter));
      add(Role.SCREEN_REGION, Parts.regions(adapter));
      add(Role.MEMORY, Parts.memories(adapter));
    }
  }

  EList<EObject> views() {
    return list(diagram, "children");
  }

  EObject view(Role role, Element part) {
    return find(role, part).orElseThrow();
  }

  EObject node(Role role, Element part) {
    return (EObject) get(view(role, part), "element");
  }

  Rect box(Role role, Element part) {
    EObject bounds = (EObject) get(view(role, part), "layoutConstraint");
    return new Rect(
        (int) get(bounds, "x"),
        (int) get(bounds, "y"),
        (int) get(bounds, "width"),
        (int) get(bounds, "height"));
  }

  void setBox(Role role, Element part, Rect box) {
    EObject bounds = (EObject) get(view(role, part), "layoutConstraint");
    Map.of("x", box.x(), "y", box.y(), "width", box.width(), "height", box.height())
        .forEach((name, value) -> set(bounds, name, value));
  }

  /** Shifts a box's corner and changes its size, in pixels. */
  void nudge(Role role, Element part, int x, int y, int width, int height) {
    Rect box = box(role, part);
    setBox(
        role, part, new Rect(box.x() + x, box.y() + y, box.width() + width, box.height() + height));
  }

  void drag(Role role, Element part, int x, int y, int width, int height) {
    commit(() -> nudge(role, part, x, y, width, height));
  }

  String text() {
    return DisplayFiles.toText(adapter);
  }

  @SuppressWarnings("unchecked")
  static <T> EList<T> list(EObject object, String name) {
    return (EList<T>) get(object, name);
  }

  private Optional<EObject> find(Role role, Element part) {
    return views().stream()
        .filter(
            view ->
                get(view, "element") instanceof EObject node
                    && get(node, "target") == part
                    && Notation.role(node).orElseThrow() == role)
        .findFirst();
  }

  private void add(Role role, List<? extends Element> parts) {
    for (Element part : parts) {
      if (find(role, part).isEmpty()) {
        EObject node = create("DNode");
        set(node, "target", part);
        set(node, "actualMapping", named(role.mapping()));
        list(element, "ownedDiagramElements").add(node);
        EObject view = create("Node");
        set(view, "element", node);
        set(view, "layoutConstraint", create("Bounds"));
        views().add(view);
        setBox(role, part, new Rect(0, 0, 30, 30));
      }
    }
  }

  static EObject create(String type) {
    return EcoreUtil.create((EClass) TYPES.getEClassifier(type));
  }

  private static EObject named(String name) {
    EObject object = create("Description");
    set(object, "name", name);
    return object;
  }

  private static Object get(EObject object, String name) {
    return object.eGet(object.eClass().getEStructuralFeature(name));
  }

  private static void set(EObject object, String name, Object value) {
    object.eSet(object.eClass().getEStructuralFeature(name), value);
  }

  /** A feature is a reference unless marked: + contains one, * many; # is an int, $ a string. */
  private static EPackage types() {
    EcoreFactory factory = EcoreFactory.eINSTANCE;
    EPackage types = factory.createEPackage();
    Map.of(
            "DSemanticDiagram", "target description *ownedAnnotationEntries *ownedDiagramElements",
            "AnnotationEntry", "+data",
            "DNode", "target actualMapping",
            "Description", "$name",
            "Diagram", "element *children",
            "Node", "element +layoutConstraint *children",
            "Bounds", "#x #y #width #height")
        .forEach(
            (name, features) -> {
              EClass type = factory.createEClass();
              type.setName(name);
              Arrays.stream(features.split(" "))
                  .map(StandIn::feature)
                  .forEach(type.getEStructuralFeatures()::add);
              types.getEClassifiers().add(type);
            });
    EEnum constraints = factory.createEEnum();
    for (String name : List.of("KEEP_LOCATION", "KEEP_SIZE", "KEEP_RATIO")) {
      EEnumLiteral literal = factory.createEEnumLiteral();
      literal.setName(name);
      constraints.getELiterals().add(literal);
    }
    EStructuralFeature pins = feature("#arrangeConstraints");
    pins.setEType(constraints);
    pins.setUpperBound(-1);
    types.getEClassifiers().add(constraints);
    ((EClass) types.getEClassifier("DNode")).getEStructuralFeatures().add(pins);
    return types;
  }

  private static EStructuralFeature feature(String spelling) {
    char mark = spelling.charAt(0);
    EStructuralFeature feature;
    if (mark == '#' || mark == '$') {
      feature = EcoreFactory.eINSTANCE.createEAttribute();
      feature.setEType(mark == '#' ? EcorePackage.Literals.EINT : EcorePackage.Literals.ESTRING);
    } else {
      EReference reference = EcoreFactory.eINSTANCE.createEReference();
      reference.setEType(EcorePackage.Literals.EOBJECT);
      reference.setContainment(mark == '+' || mark == '*');
      reference.setUpperBound(mark == '*' ? -1 : 1);
      feature = reference;
    }
    feature.setName(spelling.replaceFirst("^\\W", ""));
    return feature;
  }
}
