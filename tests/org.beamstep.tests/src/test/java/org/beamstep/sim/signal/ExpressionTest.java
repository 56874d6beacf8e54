package org.beamstep.sim.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.beamstep.base.InputException;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Sample;
import org.beamstep.testing.RandomPrograms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "1 + 2 * 3 - 4; 3",
        "(1 + 2) * -3; -9",
        "1 << 4 | 0x0F & ~1; 30",
        "10 - 3 - 2; 5",
        "7 / 0; 0",
        "!0 && 2 >= 2; 1",
        "#0000FF; 255",
        "MAX; 11",
        "window == \"w2\"; 1",
        "window == “w3”; 0",
        "alu == Copy; 1",
        "pixel(4, 1 + 2); 18",
        "pixel(-1, 0); -1"
      })
  void evaluates(String text, long value) throws InputException {
    Machine machine = new Machine(Sample.conformance("four-windows"));
    machine.runTo(130);
    assertEquals(value, Expression.parse(text).value(machine, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "lnie == 3|1: unknown signal \"lnie\"; did you mean \"line\"?",
        "line = 3|6: write == to compare",
        "(line|6: expected )",
        "line >|7: expected a signal or a number",
        "12z|1: \"12z\" is not a number; write it like 31 or 0x1F",
        "\"w|1: this quote is never closed"
      })
  void saysWhereAndWhyItDoesNotParse(String text, String message) {
    assertEquals(
        "expression:1:" + message,
        assertThrows(InputException.class, () -> Expression.parse(text)).getMessage());
  }

  @Test
  void deepNestingIsRefusedAndDoesNotOverflowTheStack() {
    for (String text :
        List.of("(".repeat(100_000), "-".repeat(100_000) + "1", "1" + "+1".repeat(100_000))) {
      assertTrue(
          assertThrows(InputException.class, () -> Expression.parse(text))
              .getMessage()
              .contains("limit"));
    }
  }

  @Property(tries = 3000, seed = "1")
  void anyTextParsesOrIsRefusedAtOneOfItsColumns(@ForAll long seed) {
    String[] pieces = {
      "line",
      "old",
      "pixel",
      "(",
      ")",
      ",",
      "\"",
      "#",
      "0x",
      "1",
      "99999999999999999999",
      "&",
      "|",
      "=",
      "!",
      "<",
      "-",
      " ",
      "é",
      "\0"
    };
    String text =
        new Random(seed)
            .ints(seed & 7, 0, pieces.length)
            .mapToObj(i -> pieces[i])
            .collect(Collectors.joining());
    try {
      assertNotNull(Expression.parse(text));
    } catch (InputException e) {
      assertTrue(e.problems().get(0).place().column() <= text.length() + 1);
    }
  }

  @Property(tries = 60, seed = "2")
  void everySignalStaysWithinItsBounds(@ForAll long seed) {
    Machine machine = new Machine(RandomPrograms.of(seed));
    Random random = new Random(seed);
    for (machine.settle(); !machine.afterIdleFrame() && machine.clock() < 1500; machine.settle()) {
      int clocks = 1 + random.nextInt(machine.steadyClocks());
      List<Bounds> bounds =
          Arrays.stream(Signal.values()).map(signal -> signal.over(machine, clocks)).toList();
      for (int clock = 0; clock < clocks; clock++, machine.tick()) {
        for (Signal signal : Signal.values()) {
          long value = signal.read(machine, random.nextInt(Math.max(1, machine.laneCount())));
          assertEquals(
              bounds.get(signal.ordinal()),
              bounds.get(signal.ordinal()).with(value),
              signal::label);
        }
      }
    }
  }

  @Property(tries = 3000, seed = "3")
  void everyOperatorStaysWithinItsBounds(@ForAll Operator operator, @ForAll long seed) {
    Random random = new Random(seed);
    long a = random.nextLong() >> random.nextInt(40, 64);
    long b = random.nextInt(-3, 70);
    Bounds bounds =
        operator.apply(
            new Bounds(a - random.nextInt(4), a + random.nextInt(4)),
            random.nextBoolean() ? Bounds.of(b) : new Bounds(b - 2, b + 1));
    assertEquals(bounds, bounds.with(operator.apply(a, b)));
  }
}
