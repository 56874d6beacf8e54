package org.beamstep.sirius;

import static org.beamstep.sirius.layout.Role.MEMORY;
import static org.beamstep.sirius.layout.Role.MEMORY_REGION;
import static org.beamstep.sirius.layout.Role.SCREEN;
import static org.beamstep.sirius.layout.Role.SCREEN_REGION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.Region;
import org.beamstep.model.validation.DisplayValidator;
import org.beamstep.sirius.layout.Representation;
import org.beamstep.sirius.services.Badge;
import org.beamstep.sirius.services.Tools;
import org.junit.jupiter.api.Test;

/** The virtual screen is 48 x 48 cells, which makes a cell 10 pixels. */
class MemorySyncTest {
  private final StandIn shown =
      new StandIn(
          StandIn.parse(
              StandIn.timing(16, 16)
                  + """
                  <buffer width="48" height="48">
                    <memory name="m" width="32" height="48"><region name="r" x="4" y="2" width="20" height="18" memoryX="1" memoryY="3"/></memory>
                    <memory name="n" width="32" height="32"/>
                  </buffer>
                  """),
          Representation.MEMORY_LAYOUT);
  private final Memory first = Parts.memories(shown.adapter).get(0);
  private final Memory second = Parts.memories(shown.adapter).get(1);
  private final Region region = first.getRegions().get(0);
  private final Tools tools = new Tools();

  @Test
  void memoriesStandBesideTheScreenAndUnderTheirRegions() {
    assertEquals(new Rect(540, 32, 336, 496), shown.box(MEMORY, first));
    assertEquals(new Rect(908, 32, 336, 336), shown.box(MEMORY, second));
    assertEquals(new Rect(60, 60, 200, 180), shown.box(SCREEN_REGION, region));
    assertEquals(new Rect(558, 70, 200, 180), shown.box(MEMORY_REGION, region));
    assertEquals(
        shown.views().size() - 1, shown.views().indexOf(shown.view(MEMORY_REGION, region)));
  }

  @Test
  void movingAMemoryTakesItsRegionsAlongAndLeavesTheModel() {
    String before = shown.text();
    shown.drag(MEMORY, first, 3, 500, 0, 0);
    assertEquals(new Rect(561, 570, 200, 180), shown.box(MEMORY_REGION, region));
    shown.commit(
        () -> {
          shown.nudge(MEMORY, first, 100, 0, 0, 0);
          shown.nudge(MEMORY_REGION, region, 100, 0, 0, 0);
        });
    assertEquals(before, shown.text());
  }

  @Test
  void aMemoryDroppedOnTheScreenMovesOff() {
    shown.drag(MEMORY, first, -500, 0, 0, 0);
    assertFalse(shown.box(MEMORY, first).intersects(shown.box(SCREEN, shown.adapter)));
  }

  @Test
  void resizingAMemorySetsItsSize() {
    shown.drag(MEMORY, second, 0, 0, 42, -20);
    assertEquals(new Rect(0, 0, 36, 30), Sizes.bounds(second));
  }

  @Test
  void eachBoxOfARegionHasItsOwnPlaceAndBothOneSize() {
    shown.drag(SCREEN_REGION, region, 20, 0, 0, 0);
    shown.drag(MEMORY_REGION, region, 0, 30, 0, 0);
    shown.drag(MEMORY_REGION, region, 0, 0, 50, 0);
    assertEquals(new Rect(6, 2, 25, 18), Sizes.bounds(region));
    assertEquals(new Rect(1, 6, 25, 18), Sizes.memoryBounds(region));
    assertEquals(250, shown.box(SCREEN_REGION, region).width());
  }

  @Test
  void regionsStopAtTheEdges() {
    shown.drag(SCREEN_REGION, region, -90, 900, 0, 0);
    shown.drag(MEMORY_REGION, region, 0, 0, 200, 0);
    assertEquals(new Rect(0, 30, 31, 18), Sizes.bounds(region));
  }

  @Test
  void aRegionDroppedOnAnotherMemoryMovesThere() {
    shown.drag(MEMORY_REGION, region, 380, 0, 0, 0);
    assertSame(second, region.eContainer());
    assertEquals(new Rect(2, 3, 20, 18), Sizes.memoryBounds(region));
  }

  @Test
  void aRegionIsCreatedWhereItWasDrawn() {
    Region onScreen =
        tools.addRegion(shown.node(SCREEN_REGION, region), new Rect(10, 20, 200, 160));
    assertEquals(new Rect(5, 4, 20, 16), Sizes.bounds(onScreen));
    assertSame(second, onScreen.eContainer());

    Region inMemory = tools.addRegion(shown.node(MEMORY, first), new Rect(28, 258, 170, 160));
    assertEquals(new Rect(2, 25, 17, 16), Sizes.memoryBounds(inMemory));
    assertEquals(new Rect(0, 0, 32, 48), Sizes.bounds(first));
    assertSame(first, inMemory.eContainer());
  }

  @Test
  void aMemoryIsAsLargeAsItWasDrawn() {
    assertEquals(
        new Rect(0, 0, 20, 10),
        Sizes.bounds(tools.addMemory(shown.element, new Rect(600, 600, 200, 100))));
  }

  @Test
  void splittingMendsTheUncoveredPositions() {
    assertTrue(Badge.ofProblems(shown.adapter).isPresent());
    tools.splitScreen(region);
    assertEquals(List.of(), DisplayValidator.validate(shown.adapter));
    assertEquals(List.of(first, second), Parts.memories(shown.adapter));
  }
}
