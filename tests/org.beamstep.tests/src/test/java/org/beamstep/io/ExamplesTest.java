package org.beamstep.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.base.Rect;
import org.beamstep.io.load.Checked;
import org.beamstep.io.load.Programs;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.Program;
import org.beamstep.sim.Run;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.RunSummary;
import org.beamstep.sim.script.ScriptParser;
import org.beamstep.testing.Repo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  private static final Rect ALERT_CORNER = new Rect(76, 56, 28, 26);

  static List<String> names() throws IOException {
    return files().stream()
        .filter(name -> name.endsWith(".display"))
        .map(name -> name.replace(".display", ""))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("names")
  void checksCleanAndMeetsItsExpects(String name) throws Exception {
    Checked checked = Programs.check(Repo.example(name + ".display"), null);
    assertEquals(List.of(), checked.problems());
    RunSummary run = Run.of(checked.valid(), RunLength.UNTIL_IDLE, Progress.NONE);
    assertEquals(List.of(), run.failures());
    assertFalse(run.verdicts().isEmpty());
    assertEquals(checked.valid().script().expects().size(), run.verdicts().size());
    assertTrue(Files.readString(Repo.example("README.md")).contains("`" + name + "`"));
  }

  @Test
  void everyOtherFileIsUsed() throws Exception {
    StringBuilder texts = new StringBuilder();
    for (String name : names()) {
      texts
          .append(Files.readString(Repo.example(name + ".display")))
          .append(Files.readString(Repo.example(name + ".scan")));
    }
    assertEquals(
        List.of(),
        files().stream()
            .filter(name -> name.matches(".*\\.(png|hex)") && texts.indexOf(name) < 0)
            .toList());
  }

  @Test
  void theTutorialsBugTakesACornerOfTheAlertUntilBypassIsSwitchedOff() throws Exception {
    String script = Files.readString(Repo.example("tutorial.scan"));
    assertEquals(ALERT_CORNER.area(), lostLocations(script));
    assertEquals(0, lostLocations(script.replace("pointer.png\n", "pointer.png\nbypass off\n")));
  }

  private static long lostLocations(String text) throws InputException {
    Path display = Repo.example("tutorial.display");
    Program program =
        Programs.check(
                DisplayFiles.read(display),
                display,
                ScriptParser.parse(Repo.example("tutorial.scan").toString(), text))
            .valid();
    RunSummary run = Run.of(program, RunLength.UNTIL_IDLE, Progress.NONE);
    assertEquals(List.of(), run.failures());
    WindowSpec alert = program.spec().windows().get(program.window("alert"));
    int width = ALERT_CORNER.width();
    return IntStream.range(0, (int) ALERT_CORNER.area())
        .filter(
            i ->
                !alert.owns(
                    run.machine()
                        .buffer()
                        .get(ALERT_CORNER.x() + i % width, ALERT_CORNER.y() + i / width)))
        .count();
  }

  private static List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(Repo.examples())) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
