package org.beamstep.ui.tests.debug;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.beamstep.base.Rect;
import org.beamstep.debug.breakpoints.Criterion;
import org.beamstep.debug.breakpoints.Field;
import org.beamstep.debug.breakpoints.Kind;
import org.beamstep.io.load.Programs;
import org.beamstep.sim.Program;
import org.beamstep.sim.timeline.Trigger;
import org.beamstep.ui.tests.support.TestProject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CriterionTest {
  private static Program program;

  @BeforeAll
  static void load() throws Exception {
    program =
        Programs.load(
            TestProject.CHECKOUT.resolve("tests/data/conformance/four-windows.display"), null);
  }

  @Test
  void takesHexAndFillsInWhatIsLeftOut() {
    Criterion one = new Criterion(Kind.REFUSED, Map.of(Field.X, " 0x10", Field.Y, "3"));
    assertEquals(Trigger.Write.refused(new Rect(16, 3, 1, 1)), one.trigger());
    Criterion half = new Criterion(Kind.REFUSED, Map.of(Field.X, "1"));
    assertEquals(
        "y needs a whole number from 0",
        assertThrows(IllegalArgumentException.class, half::trigger).getMessage());
  }

  @Test
  void saysWhyItCanNeverStop() {
    for (Criterion futile :
        List.of(
            Criterion.beam(11, 0),
            Criterion.beam(0, 12),
            Criterion.in(Kind.WRITTEN, new Rect(8, 0, 1, 1)),
            Criterion.any(Kind.MEMORY_SWITCH),
            Criterion.any(Kind.DROPPED_LINE),
            Criterion.condition("window == \"w9\""))) {
      assertTrue(futile.futility(program).isPresent(), futile.label());
    }
    assertEquals(Optional.empty(), Criterion.beam(10, 11).futility(program));
    assertEquals(Optional.empty(), Criterion.any(Kind.ESCAPE).futility(program));
  }

  @Test
  void anyTypedTextIsTakenOrRefusedWithAMessage() {
    List<String> pieces =
        List.of("", "", "", "1", "7", "-", "0x", "2147483646", "old", "(", "&&", "\"", "\u00e9");
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      Map<Field, String> values = new EnumMap<>(Field.class);
      for (Field field : Field.values()) {
        values.put(
            field,
            pieces.get(random.nextInt(pieces.size())) + pieces.get(random.nextInt(pieces.size())));
      }
      Criterion criterion = new Criterion(Kind.values()[i % Kind.values().length], values);
      try {
        criterion.futility(program);
        assertFalse(criterion.label().isEmpty());
      } catch (IllegalArgumentException e) {
        assertTrue(e.getMessage().matches("(?s)(column|enter|\\w+ needs) .*"), e.getMessage());
      }
    }
  }
}
