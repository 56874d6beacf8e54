package org.beamstep.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.beamstep.base.InputException;
import org.beamstep.base.Rect;
import org.beamstep.io.load.Programs;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayPackage;
import org.beamstep.model.display.Element;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.model.ops.MemoryOps;
import org.beamstep.model.ops.Stages;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.validation.DisplayValidator;
import org.beamstep.model.validation.Finding;
import org.beamstep.sim.Machine;
import org.beamstep.sirius.layout.Representation;
import org.beamstep.sirius.layout.Role;
import org.beamstep.sirius.services.Addition;
import org.beamstep.sirius.services.Badge;
import org.beamstep.sirius.services.Captions;
import org.beamstep.sirius.services.Checks;
import org.beamstep.sirius.services.Field;
import org.beamstep.sirius.services.Looks;
import org.beamstep.sirius.services.ShapeImage;
import org.beamstep.sirius.services.Suspension;
import org.beamstep.sirius.services.Tools;
import org.beamstep.testing.Repo;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class ServicesTest {
  private final Adapter adapter =
      StandIn.parse(
          StandIn.timing(8, 8)
              + """
              <color><entry index="0" rgb="#102030"/><entry index="5" rgb="#FF8001"/></color>
              <window name="back" width="8" height="8" min="0" max="3"/>
              <window name="front" x="2" y="2" width="4" height="4" min="4" max="7" background="1"/>
              """);
  private final Window back = adapter.getWindows().get(0);
  private final Window front = adapter.getWindows().get(1);
  private final Tools tools = new Tools();
  private final Looks looks = new Looks();
  private final Captions captions = new Captions();

  @Test
  void aWindowIsCreatedWhereItWasDrawnWithAFreeRange() {
    StandIn shown = new StandIn(adapter, Representation.WINDOW_LAYOUT);
    Window onWindow =
        tools.addWindow(shown.node(Role.WINDOW, front), Shape.ELLIPSE, new Rect(80, 5, 140, 220));
    Window onDiagram = tools.addWindow(shown.element, Shape.POLYGON, new Rect(15, 35, 160, 160));
    Window clicked =
        tools.addWindow(
            shown.node(Role.SCREEN, adapter), Shape.RECTANGLE, new Rect(375, 375, 0, 0));
    assertEquals(new Rect(3, 2, 2, 3), Sizes.bounds(onWindow));
    assertEquals(new Rect(0, 0, 2, 2), Sizes.bounds(onDiagram));
    assertEquals(new Rect(5, 5, 3, 3), Sizes.bounds(clicked));
    tools.addDefaultWindow(adapter);
    assertEquals(
        List.of(), DisplayValidator.validate(adapter).stream().filter(Finding::isError).toList());
  }

  @Test
  void priorityToolsReorderTheWindows() {
    Window third = tools.addDefaultWindow(adapter);
    tools.raiseToTop(back);
    tools.lower(third);
    assertEquals(List.of(third, front, back), adapter.getWindows());
    tools.lowerToBottom(back);
    assertEquals("Priority 1", captions.priority(back));
    assertEquals("Priority 3 (top)", captions.priority(front));
  }

  @Test
  void aWindowHasItsRangeAndItsBackgroundColor() {
    assertEquals("front [4..7]", captions.caption(front));
    assertEquals(
        List.of(255, 128, 1), List.of(looks.red(front), looks.green(front), looks.blue(front)));
    front.getTranslation().addAll(List.of(4, 0));
    assertEquals(0x102030, Looks.background(front));
    front.setBackground(99);
    assertEquals(0, Looks.background(front));
  }

  @Test
  void theViewportHasABoxOnlyWithinALargerScreen() {
    assertFalse(looks.canScroll(adapter.getTiming()));
    assertEquals("Screen 8 x 8", captions.screenCaption(adapter));
    Stages.buffer(adapter).setWidth(20);
    assertTrue(looks.canScroll(adapter.getTiming()));
    assertEquals("Virtual screen 20 x 8, viewport 8 x 8", captions.screenCaption(adapter));
  }

  @Test
  void aDirectColorWindowHasTheColorOfItsWord() throws InputException {
    Field.named(adapter.getColor(), "mode").change("RGB565").run();
    Field.named(front, "min").change("0xF7FF").run();
    front.setMax(0xFFFF);
    assertEquals(0xFF0000, Looks.background(front));
  }

  @Test
  void aPolygonsPathGivesItsImage() {
    WindowOps.setShape(front, Shape.POLYGON);
    String svg = ShapeImage.svg(looks.shapeImage(front)).orElseThrow();
    assertTrue(
        svg.contains("fill=\"#FF8001\"") && svg.contains("points=\"150 0 300 150 150 300 0 150\""),
        svg);
  }

  @Test
  void aPathFromASavedDiagramCannotAddMarkup() {
    String path = looks.shapeImage(front);
    Random random = new Random(4);
    for (int i = 0; i < 5000; i++) {
      String mutated =
          new StringBuilder(path)
              .insert(random.nextInt(path.length()), "\"<>&/._-9xF:".charAt(random.nextInt(12)))
              .toString();
      ShapeImage.svg(mutated)
          .ifPresent(
              svg ->
                  assertEquals(
                      ShapeImage.svg(path).orElseThrow().replaceAll("[^<>\"&]", ""),
                      svg.replaceAll("[^<>\"&]", "")));
    }
  }

  @Test
  void badgesFollowTheModelAndQuickFixesClearThem() {
    assertEquals(Optional.empty(), Badge.ofProblems(front));
    front.setMin(3);
    assertEquals(Badge.Kind.ERROR, Badge.ofProblems(front).orElseThrow().kind());
    assertEquals(Checks.about(front).get(0).message(), captions.problemText(front));
    Checks.within(adapter).get(0).fixes().get(0).apply();
    assertEquals("", captions.problemText(front));
  }

  @Test
  void theScreenShowsTheProblemsOfPartsThatHaveNoBox() {
    adapter.getColor().setDacBits(7);
    assertEquals(Badge.Kind.ERROR, Badge.ofProblems(adapter).orElseThrow().kind());
  }

  @Test
  void everyAttributeOfEveryPartTakesItsOwnText() throws InputException {
    for (int round = 0; round < 2; round++) {
      Addition.offeredFor(adapter).forEach(addition -> addition.add().get());
    }
    MemoryOps.createRegion(MemoryOps.createMemory(adapter));
    String before = DisplayFiles.toText(adapter);
    Set<EClass> seen = new HashSet<>();
    for (var parts = EcoreUtil.<Element>getAllContents(List.of(adapter)); parts.hasNext(); ) {
      Element part = parts.next();
      seen.add(part.eClass());
      for (EAttribute attribute : part.eClass().getEAllAttributes()) {
        Field field = new Field(part, attribute);
        field.change(field.text()).run();
      }
    }
    assertEquals(before, DisplayFiles.toText(adapter));
    assertEquals(
        DisplayPackage.eINSTANCE.getEClassifiers().stream()
            .filter(it -> it instanceof EClass type && !type.isAbstract())
            .count(),
        seen.size());
  }

  @Test
  void typedTextsGoThroughTheSharedOperations() throws InputException {
    Field.named(front, "name").change("back").run();
    Field.named(front, "shape").change("Polygon").run();
    Field.named(front, "width").change("0x8").run();
    Field.named(front, "background").change(" ").run();
    assertEquals("back2", front.getName());
    assertEquals("4 0 8 2 4 4 0 2", captions.text(front, "points"));
    assertEquals(0, front.getBackground());
    assertTrue(
        assertThrows(InputException.class, () -> Field.named(front, "shape").change("elipse"))
            .getMessage()
            .contains("ellipse"));
  }

  @Test
  void aSuspendedMachineMarksTheSelectedAndTheProtectedWindows() throws InputException {
    Path file = Repo.data("conformance/four-windows.display");
    List<Window> windows = DisplayFiles.load(file).getWindows();
    Suspension atReset = Suspension.of(new Machine(Programs.load(file, null)));
    assertEquals(Badge.Kind.SELECTED, atReset.badge(windows.get(0)).orElseThrow().kind());
    assertEquals(Badge.Kind.PROTECTED, atReset.badge(windows.get(1)).orElseThrow().kind());
  }

  @Test
  void protectionFollowsTheRegistersAndNotTheWindow() {
    assertEquals(Optional.empty(), new Suspension("back", 0, 3, true, "").badge(front));
    assertEquals(Optional.empty(), new Suspension("back", 0, 7, false, "").badge(front));
    assertEquals(
        "Partly protected from back: MIN 0, MAX 5",
        new Suspension("back", 0, 5, false, "").badge(front).orElseThrow().tooltip());
  }

  @Test
  void onlyTheRegionThatTheScanReadsIsLive() throws InputException {
    Path file = Repo.data("conformance/virtual-screen.display");
    Suspension atReset = Suspension.of(new Machine(Programs.load(file, null)));
    List<Region> regions = Parts.regions(DisplayFiles.load(file));
    assertEquals(
        regions.subList(0, 1),
        regions.stream().filter(region -> atReset.badge(region).isPresent()).toList());
  }
}
