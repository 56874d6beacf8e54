package org.beamstep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.model.ops.Names;
import org.beamstep.model.ops.PaletteOps;
import org.beamstep.model.ops.RangeOps;
import org.beamstep.model.ops.ScreenSplit;
import org.beamstep.model.ops.ViewportPositions;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.testing.Repo;
import org.junit.jupiter.api.Test;

class OperationsTest {
  private static final String DESKTOP = "<window name='a' width='16' height='12' max='255'/>";

  @Test
  void newWindowsFindANameARangeAndAColorEvenWhenAllValuesAreTaken() {
    Adapter adapter = Displays.adapter(DESKTOP);
    for (int i = 0; i < 100; i++) {
      Window window = WindowOps.create(adapter, new Rect(i % 16, i / 16, 1, 1), Shape.RECTANGLE);
      assertTrue(PaletteOps.entry(adapter, window.getMin()).isPresent());
    }
    assertEquals(List.of(), Displays.rules(adapter));
  }

  @Test
  void aSmallFirstWindowLeavesZeroToTheDesktop() {
    Adapter adapter = Displays.adapter("");
    assertEquals(16, WindowOps.create(adapter, new Rect(1, 1, 4, 4), Shape.ELLIPSE).getMin());
    assertEquals(0, WindowOps.createDesktop(adapter).getMin());
    assertEquals(List.of(), Displays.rules(adapter));
  }

  @Test
  void resizingStretchesAPolygon() {
    Window window = WindowOps.create(Displays.adapter(""), new Rect(0, 0, 4, 4), Shape.POLYGON);
    WindowOps.setBounds(window, new Rect(1, 2, 8, 12));
    assertEquals(List.of(4, 0, 8, 6, 4, 12, 0, 6), window.getPoints());
    assertEquals(new Rect(1, 2, 8, 12), Sizes.bounds(window));
  }

  @Test
  void priorityStopsAtBothEnds() {
    Adapter adapter = Displays.adapter("<window name='a'/><window name='b'/><window name='c'/>");
    List<Window> windows = List.copyOf(adapter.getWindows());
    WindowOps.lower(windows.get(0));
    WindowOps.raise(windows.get(2));
    assertEquals(windows, adapter.getWindows());
    WindowOps.toFront(windows.get(0));
    WindowOps.toBack(windows.get(2));
    assertEquals(List.of(windows.get(2), windows.get(1), windows.get(0)), adapter.getWindows());
    Names.rename(windows.get(0), " b ");
    assertEquals("b2", windows.get(0).getName());
  }

  @Test
  void aMovedRangeTakesItsTranslationAndColorsAlong() {
    Adapter adapter =
        Displays.adapter(
            "<color><entry index='5' rgb='#123456'/></color><window name='a' min='4' max='7' translation='5 7'/>");
    Window window = adapter.getWindows().get(0);
    RangeOps.moveRange(window, 300);
    assertEquals(List.of(252, 255), List.of(window.getMin(), window.getMax()));
    assertEquals(List.of(253, 255), window.getTranslation());
    assertEquals(Map.of(253, 0x123456), Specs.color(adapter).entries());
  }

  @Test
  void aRangeStepsOverItsNeighbourAndKeepsItsColors() {
    Adapter adapter =
        Displays.adapter(
            "<color><entry index='0' rgb='#000001'/><entry index='1' rgb='#000002'/>"
                + "<entry index='3' rgb='#000003'/></color>"
                + "<window name='a' max='1'/><window name='b' min='3' max='9'/>");
    Window window = adapter.getWindows().get(0);
    RangeOps.moveRange(window, RangeOps.nextFree(window, 1));
    assertEquals(Map.of(1, 1, 2, 2, 3, 3), Specs.color(adapter).entries());
    RangeOps.moveRange(window, RangeOps.nextFree(window, 1));
    assertEquals(Map.of(10, 1, 11, 2, 3, 3), Specs.color(adapter).entries());
    assertEquals(1, RangeOps.nearestFree(window, 4));
  }

  @Test
  void splittingGivesThePatentsLayout() throws Exception {
    Adapter adapter = DisplayFiles.load(Repo.data("conformance/virtual-screen.display"));
    Function<Adapter, List<?>> layout =
        model ->
            Parts.regions(model).stream()
                .map(
                    region ->
                        List.of(
                            Parts.name((Memory) region.eContainer()),
                            Sizes.bounds(region),
                            Sizes.memoryBounds(region)))
                .toList();
    List<?> patent = layout.apply(adapter);
    ScreenSplit.split(adapter, 2);
    assertEquals(patent, layout.apply(adapter));
  }

  @Test
  void everySplitIsValid() {
    Random random = new Random(5);
    for (int round = 0; round < 300; round++) {
      Adapter adapter =
          Displays.adapter(
              "<buffer width='"
                  + (16 + random.nextInt(1 << random.nextInt(9)))
                  + "' height='"
                  + (12 + random.nextInt(1 << random.nextInt(9)))
                  + "'/>");
      ScreenSplit.split(adapter, 1 + random.nextInt(8));
      assertEquals(List.of(), Displays.rules(adapter));
    }
  }

  @Test
  void uncoveredPositionsAgreeWithTryingEachOne() {
    Random random = new Random(9);
    for (int round = 0; round < 300; round++) {
      List<Rect> regions =
          Stream.generate(
                  () ->
                      new Rect(
                          random.nextInt(10) - 2,
                          random.nextInt(8) - 2,
                          random.nextInt(12),
                          random.nextInt(10)))
              .limit(5)
              .toList();
      List<Rect> gaps =
          ViewportPositions.uncovered(new Rect(0, 0, 12, 10), new Rect(0, 0, 3, 2), regions);
      for (int at = 0; at < 12 * 10; at++) {
        Rect viewport = new Rect(at % 12, at / 12, 3, 2);
        boolean uncovered =
            viewport.right() <= 12
                && viewport.bottom() <= 10
                && regions.stream().noneMatch(region -> region.contains(viewport));
        assertEquals(
            uncovered ? 1 : 0,
            gaps.stream().filter(gap -> gap.contains(viewport.x(), viewport.y())).count());
      }
    }
  }
}
