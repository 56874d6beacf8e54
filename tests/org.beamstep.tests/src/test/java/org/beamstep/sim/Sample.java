package org.beamstep.sim;

import java.nio.file.Path;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.io.load.Programs;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.ScriptChecker;
import org.beamstep.sim.script.ScriptParser;
import org.beamstep.testing.Repo;

/** Programs for tests, from text. */
public final class Sample {
  /** 8 x 8 dots in a frame of 12 x 11. */
  public static final String TIMING =
      "<timing pixelClockHz='1000000' hActive='8' hFront='1' hSync='2' hBack='1' vActive='8' vFront='1' vSync='1' vBack='1'/>";

  /** A desktop owning 0..3 under a window "top" at 2,2 that is 3 x 3 and owns 8..11. */
  public static final String TWO_WINDOWS =
      TIMING
          + "<window name='desktop' width='8' height='8' min='0' max='3' background='1'/><window name='top' x='2' y='2' width='3' height='3' min='8' max='11'/>";

  private Sample() {}

  public static String display(String elements) {
    return "<display:Adapter xmlns:display='urn:beamstep:display:1'>"
        + elements
        + "</display:Adapter>";
  }

  public static AdapterSpec spec(String elements) throws InputException {
    return Specs.of(DisplayFiles.parse(display(elements), Path.of("sample.display")).valid());
  }

  public static Program program(String elements, String... lines) throws InputException {
    Script script = ScriptParser.parse("sample.scan", String.join("\n", lines));
    InputException.throwErrors(ScriptChecker.check(script, spec(elements)));
    return new Program(spec(elements), script);
  }

  public static RunSummary run(String elements, String... lines) throws InputException {
    return Run.of(program(elements, lines), RunLength.UNTIL_IDLE, Progress.NONE);
  }

  public static Program conformance(String name) throws InputException {
    return Programs.load(Repo.data("conformance/" + name + ".display"), null);
  }

  /** The clocks of a plain run. */
  public static long length(Program program) {
    return Run.of(program, RunLength.UNTIL_IDLE, Progress.NONE).machine().clock();
  }
}
