package org.beamstep.sim.timeline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Moment;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.Sample;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.signal.Signal;
import org.beamstep.sim.write.AluOp;
import org.junit.jupiter.api.Test;

class StepsTest {
  private final Timeline timeline;

  StepsTest() throws InputException {
    timeline =
        new Timeline(
            Sample.program(
                Sample.TWO_WINDOWS,
                "init",
                "repeat 2",
                "fill 0 0 8 8 2",
                "expect written 55",
                "end",
                "alu add",
                "pixels 0 0 3",
                "expect written 7"),
            Timeline.DEFAULT_BUDGET);
  }

  @Test
  void commandStepsVisitEveryLineAndRetraceThem() {
    List<String> visited = new ArrayList<>();
    for (int i = 0; i < 11; i++) {
      visited.add(where());
      step(Step.COMMAND);
    }
    assertEquals(
        List.of(
            "1@0", "2@73", "3@73", "4@137", "5@137", "3@137", "4@201", "5@201", "6@201", "7@202",
            "8@203"),
        visited);
    for (int i = 10; i >= 0; i--) {
      assertEquals(visited.get(i), back(Step.COMMAND));
    }
  }

  @Test
  void aLoopStepLeavesTheRepeatEitherWay() {
    timeline.travelTo(Moment.settled(100), Progress.NONE);
    assertEquals("6@201", step(Step.LOOP));
    assertEquals("3@200", back(Step.CLOCK));
    assertEquals("2@73", back(Step.LOOP));
  }

  @Test
  void steppingGoesOnPastTheEnd() {
    assertEquals(
        Stop.Reason.END_OF_RUN,
        timeline.resume(RunLength.UNTIL_IDLE, List.of(), Progress.NONE).reason());
    assertEquals(
        List.of("0@396", "0@397", "0@408", "0@528", "0@516", "0@396"),
        List.of(
            where(),
            step(Step.COMMAND),
            step(Step.LINE),
            step(Step.FRAME),
            back(Step.LINE),
            back(Step.FRAME)));
  }

  @Test
  void backFromResetDoesNothing() {
    for (Step step : Step.values()) {
      assertEquals("1@0", back(step));
    }
    assertEquals(Stop.Reason.RESET, timeline.resumeBackwards(List.of(), Progress.NONE).reason());
  }

  @Test
  void theOverviewMarksCommandsEscapesAndFailuresUntilAnEditReplacesThem() {
    timeline.resume(RunLength.UNTIL_IDLE, List.of(), Progress.NONE);
    Overview overview = timeline.snapshot().overview();
    assertEquals(
        List.of(0L, 73L, 137L, 201L, 202L, 203L),
        overview.commands().stream().map(Overview.Mark::clock).toList());
    assertEquals(List.of(new Overview.Mark(202, 7)), overview.escapes());
    assertEquals(List.of(new Overview.Mark(203, 8)), overview.failedExpects());
    timeline.travelTo(Moment.settled(202), Progress.NONE);
    timeline.edit(new Setting.Alu(AluOp.COPY));
    step(Step.FRAME);
    assertEquals(List.of(), timeline.snapshot().overview().escapes());
    assertEquals(264, timeline.snapshot().overview().horizon());
  }

  @Test
  void anImpossibleEditIsRefusedWithItsCause() {
    assertEquals(
        "300 does not fit a cell of 8 bits; use 0..255",
        assertThrows(
                IllegalArgumentException.class,
                () -> timeline.edit(new Setting.Location(0, 0, 300)))
            .getMessage());
  }

  @Test
  void cancellingSuspendsAnEndlessMove() {
    Stop stop =
        timeline.resume(
            new RunLength(Long.MAX_VALUE),
            List.of(),
            (done, total) -> {
              throw new CancellationException();
            });
    assertEquals(Stop.Reason.SUSPENDED, stop.reason());
    assertTrue(timeline.snapshot().machine().clock() > 0);
  }

  @Test
  void waveformsShowPastAndFuture() {
    timeline.travelTo(Moment.settled(9), Progress.NONE);
    long[][] waves =
        timeline.snapshot().waveforms(List.of(Signal.DE, Signal.HSYNC), 7, 6, Progress.NONE);
    assertArrayEquals(new long[][] {{1, 0, 0, 0, 0, 1}, {1, 1, 0, 0, 1, 1}}, waves);
  }

  private String step(Step step) {
    timeline.step(step, List.of(), Progress.NONE);
    return where();
  }

  private String back(Step step) {
    timeline.stepBack(step, List.of(), Progress.NONE);
    return where();
  }

  private String where() {
    Machine machine = timeline.snapshot().machine();
    return machine.sequencer().line() + "@" + machine.clock();
  }
}
