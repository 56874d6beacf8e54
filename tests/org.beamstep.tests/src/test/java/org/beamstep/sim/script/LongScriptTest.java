package org.beamstep.sim.script;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;

import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamstep.sim.write.AluOp;
import org.junit.jupiter.api.Test;

/** The short cuts that long scripts need give what the plain way gives. */
class LongScriptTest {
  @Test
  void statementsThatAreParsedAgainAreTheSame() {
    Random random = new Random(1);
    String[] ends = {"\n", "\r\n", "\r", " // note\n\n"};
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < 40_000; i++) {
      String line = i % 3071 == 0 ? "end" : i % 5003 == 0 ? "flil" : "  fill 0 0 1 1 " + i;
      source.append(line).append(ends[random.nextInt(ends.length)]);
    }
    Script kept = ScriptParser.parse("s", source.toString(), Long.MAX_VALUE);
    Script dropped = ScriptParser.parse("s", source.toString(), 0);
    Statement early = dropped.statements().get(300);
    assertEquals(kept.statements(), dropped.statements());
    assertEquals(kept.problems(), dropped.problems());
    assertNotSame(early, dropped.statements().get(300));
    random
        .ints(500, 0, kept.statements().size())
        .forEach(i -> assertEquals(kept.statements().get(i), dropped.statements().get(i)));
  }

  @Test
  void theEscapeCheckAgreesWithTryingEveryValue() {
    int top = 31;
    for (AluOp op : AluOp.values()) {
      for (int i = 0; i < 1 << 15; i++) {
        int min = i & top;
        int max = i >> 5 & top;
        int data = i >> 10;
        OptionalInt first =
            IntStream.rangeClosed(min, max)
                .filter(old -> op.apply(old, data, top) < min || op.apply(old, data, top) > max)
                .findFirst();
        EscapeCheck check = new EscapeCheck(op, min, max, data, top);
        assertEquals(first, check.example(), check::toString);
      }
    }
  }
}
