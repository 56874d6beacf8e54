package org.beamstep.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Compares two machines field by field, so that a register added later is compared too. */
public final class States {
  /** Which pages are shared, and what the painting remembers of earlier dots, are not state. */
  private static final Set<String> SKIPPED =
      Set.of(
          "Machine.program",
          "CellPlane.owned",
          "Screen.drawing",
          "Screen.sameAsDrawing",
          "Scan.memo",
          "Scan.painter",
          "Sequencer.script");

  private States() {}

  public static void assertSameState(Machine expected, Machine actual) {
    compare("at clock " + expected.clock() + ": machine", expected, actual);
    assertEquals(expected.screen().picture().crc(), actual.screen().crc(), "picture");
  }

  private static void compare(String path, Object a, Object b) {
    if (Objects.deepEquals(a, b)) {
      return;
    }
    if (a instanceof List<?> left && b instanceof List<?> right) {
      compare(path, left.toArray(), right.toArray());
    } else if (a instanceof Object[] left
        && b instanceof Object[] right
        && left.length == right.length) {
      for (int i = 0; i < left.length; i++) {
        compare(path + "[" + i + "]", left[i], right[i]);
      }
    } else if (a != null
        && b != null
        && a.getClass() == b.getClass()
        && !(a instanceof Enum)
        && a.getClass().getName().startsWith("org.beamstep")) {
      compareFields(path, a, b);
    } else {
      throw new AssertionError(path + ": expected " + a + " but was " + b);
    }
  }

  private static void compareFields(String path, Object a, Object b) {
    for (Field field : a.getClass().getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers())
          && !SKIPPED.contains(a.getClass().getSimpleName() + "." + field.getName())) {
        field.setAccessible(true);
        try {
          compare(path + "." + field.getName(), field.get(a), field.get(b));
        } catch (IllegalAccessException e) {
          throw new AssertionError(e);
        }
      }
    }
  }
}
