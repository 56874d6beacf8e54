package org.beamstep.ui.tests.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;
import org.beamstep.sim.timeline.Step;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.ui.tests.debug.Seen;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.ui.tests.views.Stopwatch.Sample;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;

/**
 * Measures stepping and pixel history in a real workbench, repaints included. It is no test: its
 * name keeps it out of the build, and it only prints.
 */
@UiTest
class ViewsBenchmark {
  private static final int FRAMES = Integer.getInteger("beamstep.bench.frames", 600);
  private static final int SAMPLES = Integer.getInteger("beamstep.bench.samples", 60);

  private final List<String> report = new ArrayList<>();
  private double plainRun;

  @Test
  void measure() throws Exception {
    TestProject project = TestProject.create("speed");
    project.copy("tests/data/speed/busy.scan");
    IFile busy = project.copy("tests/data/speed/busy.display");
    Session session = Runs.at(busy, 0);
    long clock = FRAMES * session.program().spec().timing().frameClocks();
    plainRun = Math.min(plainRun(session.program(), clock), plainRun(session.program(), clock));
    line(
        "| busy.display, %d frames in | Median | 95th percentile | 95th / plain run | UI thread, 95th |",
        FRAMES);
    line("|---|--:|--:|--:|--:|");
    line("| plain run to there | %.0f ms | | | |", plainRun);

    Runs.toClock(session, clock);
    double[] at1080;
    try (Stopwatch watch = new Stopwatch()) {
      steps(watch, session);
      at1080 = repaints(watch, session);
      histories(watch);
    }
    session.terminate();

    project.write("uhd.scan", doubled(project.read("busy.scan")));
    Session uhd = Runs.at(project.write("uhd.display", doubled(project.read("busy.display"))), 0);
    Runs.toClock(uhd, 3 * uhd.program().spec().timing().frameClocks());
    try (Stopwatch watch = new Stopwatch()) {
      double[] at4k = repaints(watch, uhd);
      String[] names = {"whole Display Buffer", "whole Screen", "step a clock"};
      line("");
      line("| Median | 1080p | 4K | 4K / 1080p |");
      line("|---|--:|--:|--:|");
      for (int i = 0; i < names.length; i++) {
        line(
            "| %s | %.1f ms | %.1f ms | %.2f |", names[i], at1080[i], at4k[i], at4k[i] / at1080[i]);
      }
    }
    report.forEach(System.out::println);
  }

  private void steps(Stopwatch watch, Session session) {
    // These let the JIT compiler finish, as the first minute of a user's session does.
    sample(4 * SAMPLES, i -> watch.move(session, () -> session.step(Step.CLOCK)));
    for (Step step : List.of(Step.CLOCK, Step.LINE, Step.COMMAND, Step.FRAME)) {
      String name = step.name().toLowerCase(Locale.ROOT);
      row("step a " + name, sample(SAMPLES, i -> watch.move(session, () -> session.step(step))));
      row(
          "step back a " + name,
          sample(SAMPLES, i -> watch.move(session, () -> session.stepBack(step))));
    }
    Runnable clock = () -> session.step(Step.CLOCK);
    row(
        "step a clock, until Debug and Variables show it too",
        sample(SAMPLES, i -> watch.move(session, clock, () -> inEclipsesViews(session))));
  }

  private static boolean inEclipsesViews(Session session) {
    Machine machine = session.snapshot().machine();
    String beam = "line " + machine.beam().line() + ", dot " + machine.beam().dot();
    return Long.toString(machine.clock())
            .equals(Seen.value(IDebugUIConstants.ID_VARIABLE_VIEW, "clock"))
        && Seen.rows(IDebugUIConstants.ID_DEBUG_VIEW).stream().anyMatch(row -> row.endsWith(beam));
  }

  private void histories(Stopwatch watch) throws Exception {
    Table table = Widgets.find(Shown.view("pixelHistory"), Table.class);
    ZoomCanvas buffer = Shown.canvas("buffer");
    // Each location is new, so each answer replays the run from reset.
    row(
        "pixel history",
        sample(
            SAMPLES / 5,
            i -> watch.question(() -> buffer.selectCell(97 * i % 1920, 53 * i % 1080), table)));
  }

  /** With half the buffer drawn by the running command. */
  private static double[] repaints(Stopwatch watch, Session session) throws Exception {
    session.step(Step.COMMAND);
    Machine machine = Runs.shown(session);
    Runs.toClock(session, machine.clock() + machine.spec().buffer().bounds().area() / 2);
    ZoomCanvas buffer = Shown.canvas("buffer");
    ZoomCanvas screen = Shown.canvas("screen");
    return new double[] {
      percentile(sample(SAMPLES, i -> watch.repaint(buffer)), Sample::uiThread, 50),
      percentile(sample(SAMPLES, i -> watch.repaint(screen)), Sample::uiThread, 50),
      percentile(
          sample(SAMPLES, i -> watch.move(session, () -> session.step(Step.CLOCK))),
          Sample::wall,
          50)
    };
  }

  /** Every length of the 1080p files, twice as long. */
  private static String doubled(String text) {
    return Pattern.compile("\\b(1920|1080|960|540|480|270)\\b")
        .matcher(text)
        .replaceAll(length -> "" + 2 * Integer.parseInt(length.group()));
  }

  private static double plainRun(Program program, long clock) {
    long start = System.nanoTime();
    new Machine(program).runTo(clock);
    return (System.nanoTime() - start) / 1e6;
  }

  private static List<Sample> sample(int count, IntFunction<Sample> measure) {
    return IntStream.range(0, count).mapToObj(measure).toList();
  }

  private static double percentile(
      List<Sample> samples, ToDoubleFunction<Sample> time, int percent) {
    double[] sorted = samples.stream().mapToDouble(time).sorted().toArray();
    return sorted[(sorted.length * percent + 99) / 100 - 1];
  }

  private void row(String name, List<Sample> samples) {
    double slow = percentile(samples, Sample::wall, 95);
    line(
        "| %s | %.1f ms | %.1f ms | %.4f | %.1f ms |",
        name,
        percentile(samples, Sample::wall, 50),
        slow,
        slow / plainRun,
        percentile(samples, Sample::uiThread, 95));
  }

  private void line(String format, Object... values) {
    report.add(String.format(Locale.ROOT, format, values));
  }
}
