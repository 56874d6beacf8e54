package org.beamstep.sirius;

import static org.beamstep.sirius.layout.Role.SCREEN;
import static org.beamstep.sirius.layout.Role.VIEWPORT;
import static org.beamstep.sirius.layout.Role.WINDOW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Random;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.sirius.layout.Geometry;
import org.beamstep.sirius.layout.Representation;
import org.beamstep.sirius.services.Tools;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.junit.jupiter.api.Test;

class WindowSyncTest {
  private static final String WINDOWS =
      "<window name='a' x='1' y='1' width='3' height='3' min='0' max='3'/><window name='b' x='2' y='3' width='5' height='4' min='4' max='7'/>";

  private final StandIn small = diagram(8, 8);
  private final Window a = small.adapter.getWindows().get(0);
  private final Window b = small.adapter.getWindows().get(1);
  private final String original = small.text();

  private static StandIn diagram(int width, int height) {
    return new StandIn(
        StandIn.parse(StandIn.timing(width, height) + WINDOWS), Representation.WINDOW_LAYOUT);
  }

  @Test
  void openingDrawsToScaleAndLeavesTheModel() {
    assertEquals(new Rect(20, 40, 600, 600), small.box(SCREEN, small.adapter));
    assertEquals(new Rect(170, 265, 375, 300), small.box(WINDOW, b));
    assertEquals(DisplayFiles.toText(StandIn.parse(StandIn.timing(8, 8) + WINDOWS)), original);
    StandIn large = diagram(1920, 1080);
    assertEquals(new Rect(20, 40, 960, 540), large.box(SCREEN, large.adapter));
  }

  @Test
  void cellsKeepTheirProportions() {
    Adapter text =
        StandIn.parse(
            "<timing pixelClockHz='1' hActive='640' vActive='400' cellWidth='8' cellHeight='16'/>"
                + WINDOWS);
    assertEquals(
        new Rect(28, 56, 24, 48),
        new StandIn(text, Representation.WINDOW_LAYOUT).box(WINDOW, text.getWindows().get(0)));
  }

  @Test
  void aSecondRoundChangesNothing() {
    assertEquals(0, small.commit(() -> {}));
  }

  @Test
  void aDragMovesTheWindowAndSnapsTheBox() {
    small.drag(WINDOW, a, 160, -70, 0, 0);
    assertEquals(new Rect(3, 0, 3, 3), Sizes.bounds(a));
    assertEquals(new Rect(245, 40, 225, 225), small.box(WINDOW, a));
  }

  @Test
  void aDragOfLessThanHalfACellSpringsBack() {
    Rect before = small.box(WINDOW, a);
    small.drag(WINDOW, a, 30, 30, 0, 0);
    assertEquals(original, small.text());
    assertEquals(before, small.box(WINDOW, a));
  }

  @Test
  void edgesThatWereNotDraggedKeepTheirOddValuesOnALargeScreen() {
    StandIn large = diagram(1920, 1080);
    Window window = large.adapter.getWindows().get(0);
    large.drag(WINDOW, window, 0, 0, 50, 0);
    assertEquals(new Rect(1, 1, 103, 3), Sizes.bounds(window));
    large.drag(WINDOW, window, 10, 0, -10, 0);
    assertEquals(new Rect(21, 1, 83, 3), Sizes.bounds(window));
    large.drag(WINDOW, window, 0, 7, 0, 0);
    assertEquals(new Rect(21, 15, 83, 3), Sizes.bounds(window));
  }

  @Test
  void anEditOfTheModelMovesTheBox() {
    small.commit(() -> a.setX(4));
    assertEquals(320, small.box(WINDOW, a).x());
  }

  @Test
  void aReloadThatReportsNothingStillMovesTheBox() {
    a.eSetDeliver(false);
    a.setWidth(6);
    small.commit(() -> {});
    assertEquals(450, small.box(WINDOW, a).width());
  }

  @Test
  void boundsThatSiriusResetsForANewStyleDoNotReachTheModel() {
    small.commit(
        () -> {
          a.setShape(Shape.ELLIPSE);
          small.setBox(WINDOW, a, new Rect(0, 0, 30, 30));
        });
    assertEquals(new Rect(1, 1, 3, 3), Sizes.bounds(a));
  }

  @Test
  void theBoxOfAWindowAddedOnDiskTakesTheWindowsPlace() {
    Window added = WindowOps.create(small.adapter, new Rect(5, 5, 2, 2), Shape.RECTANGLE);
    small.commit(small::refresh);
    assertEquals(new Rect(5, 5, 2, 2), Sizes.bounds(added));
    assertEquals(new Rect(395, 415, 150, 150), small.box(WINDOW, added));
  }

  @Test
  void autoSizeAndResetOriginLeaveTheModel() {
    small.commit(() -> small.setBox(WINDOW, a, new Rect(95, 115, -1, -1)));
    small.commit(
        () -> {
          small.nudge(SCREEN, small.adapter, 100, 100, 0, 0);
          small.nudge(WINDOW, a, 100, 100, 0, 0);
        });
    small.drag(VIEWPORT, small.adapter.getTiming(), 100, 0, 100, 0);
    assertEquals(original, small.text());
    assertEquals(new Rect(95, 115, 225, 225), small.box(WINDOW, a));
  }

  @Test
  void resizingTheScreenSetsTheBufferButNotBelowTheViewport() {
    small.drag(SCREEN, small.adapter, 0, 0, 300, -150);
    assertEquals(new Rect(0, 0, 12, 8), Sizes.screen(small.adapter));
  }

  @Test
  void boxesAreStackedByPriorityAndNotesStayOnTop() {
    EObject note = StandIn.create("Node");
    small.commit(() -> small.views().add(0, note));
    small.commit(() -> new Tools().raise(a));
    assertEquals(
        List.of(small.view(WINDOW, b), small.view(WINDOW, a), note), small.views().subList(2, 5));
  }

  @Test
  void sendToBackLowersTheWindowButKeepsItAboveTheScreen() {
    EObject view = small.view(WINDOW, b);
    small.commit(
        () -> {
          small.views().remove(view);
          small.views().add(0, view);
        });
    assertEquals(List.of(b, a), small.adapter.getWindows());
    assertEquals(2, small.views().indexOf(view));
  }

  @Test
  void unpinnedBoxesArePinnedAgain() {
    List<Object> pins = StandIn.list(small.node(WINDOW, a), "arrangeConstraints");
    small.commit(pins::clear);
    assertEquals(3, pins.size());
  }

  @Test
  void theBoxOfADeletedWindowIsPassedOver() {
    small.commit(() -> new Tools().deletePart(a));
    small.drag(WINDOW, b, 75, 0, 0, 0);
    assertEquals(3, b.getX());
  }

  @Test
  void undoingATransactionLeavesNothingToReconcile() {
    ChangeRecorder recorder = new ChangeRecorder(small.resources);
    small.drag(WINDOW, a, 80, 80, 140, 0);
    assertNotEquals(original, small.text());
    recorder.endRecording().apply();
    assertEquals(original, small.text());
    assertEquals(0, small.commit(() -> {}));
  }

  @Test
  void onAnyScreenAMoveKeepsTheSizeAndLandsWithinHalfACell() {
    Random random = new Random(4);
    for (int i = 0; i < 300; i++) {
      StandIn any =
          diagram(
              1 + random.nextInt(1 << random.nextInt(13)),
              1 + random.nextInt(1 << random.nextInt(13)));
      Window window = any.adapter.getWindows().get(1);
      int dropped = any.box(WINDOW, window).x() + random.nextInt(400) - 200;
      any.drag(WINDOW, window, dropped - any.box(WINDOW, window).x(), 0, 0, 0);
      assertEquals(new Rect(window.getX(), 3, 5, 4), Sizes.bounds(window));
      double cell = Geometry.scale(any.adapter, Representation.WINDOW_LAYOUT).across();
      assertEquals(dropped, any.box(WINDOW, window).x(), cell / 2 + 1);
      assertEquals(0, any.commit(() -> {}));
    }
  }
}
