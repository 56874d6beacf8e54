package org.beamstep.testing;

import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.beamstep.base.Picture;
import org.beamstep.base.Problem;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.Program;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.ScriptChecker;
import org.beamstep.sim.script.ScriptParser;

/** Small valid programs that mix all five stages, the same for the same seed. */
public final class RandomPrograms {
  private RandomPrograms() {}

  /** Uses every command. */
  public static Program of(long seed) {
    return create(seed, true);
  }

  /** Without {@code bypass} and {@code range}, so that every task keeps to its own range. */
  public static Program wellBehaved(long seed) {
    return create(seed, false);
  }

  private static Program create(long seed, boolean overrides) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    AdapterSpec spec = new RandomAdapter(random).spec();
    Script script =
        ScriptParser.parse(
            "seed-" + seed + ".scan", new RandomScript(random, spec, overrides).text());
    if (ScriptChecker.check(script, spec).stream().anyMatch(Problem::isError)) {
      throw new AssertionError(ScriptChecker.check(script, spec).toString());
    }
    byte[] glyphs = new byte[spec.font() == null ? 0 : 200 * spec.timing().cellHeight()];
    random.nextBytes(glyphs);
    char[] contents = new char[random.nextInt(3) == 0 ? (int) spec.buffer().bounds().area() : 0];
    for (int i = 0; i < contents.length; i++) {
      contents[i] = (char) random.nextInt(spec.maxValue() + 1);
    }
    int width = 1 + random.nextInt(spec.buffer().width());
    int[] pixels =
        random
            .ints(3L * width, 0, 1 << 24)
            .map(rgb -> rgb % 7 == 0 ? Picture.TRANSPARENT : rgb)
            .toArray();
    return new Program(
        spec, script, glyphs, contents, Map.of(RandomScript.IMAGE, new Picture(width, 3, pixels)));
  }
}
