package org.beamstep.views.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.beamstep.base.Numbers;
import org.beamstep.model.spec.MemorySpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.write.Outcome;
import org.beamstep.sim.write.RangeComparator;
import org.beamstep.sim.write.Reasons;
import org.beamstep.sim.write.WriteMarks;
import org.beamstep.views.Subject;
import org.beamstep.views.Words;

/**
 * A moment of the buffer, as one window's task would meet it.
 *
 * @param window the window whose protection is previewed, or {@link #PRESENT}
 */
record Scene(Subject subject, int window) {
  /** Protection under the MIN and MAX registers as they are. */
  static final int PRESENT = -1;

  Machine machine() {
    return subject.machine();
  }

  WindowSpec task() {
    return window == PRESENT ? machine().window() : machine().layout().windows().get(window);
  }

  RangeComparator comparator() {
    return window == PRESENT
        ? machine().port().comparator()
        : new RangeComparator(task().min(), task().max(), false);
  }

  WriteMarks marks() {
    return Objects.requireNonNull(machine().port().marks());
  }

  /** What a location of the virtual screen holds, and whether it is protected. */
  String reason(int x, int y) {
    return Reasons.ofLocation(x, y, machine().buffer().get(x, y), comparator(), subject.spec());
  }

  /** The reason, then what has happened to the location and where it is kept, a line each. */
  String account(int x, int y) {
    List<String> lines = new ArrayList<>(List.of(reason(x, y)));
    Outcome outcome = marks().outcome(x, y);
    if (outcome != null) {
      lines.add(
          outcome == Outcome.PROTECTED
              ? "The latest drawing command was refused here"
              : "The latest drawing command wrote it");
    }
    if (marks().escaped(x, y)) {
      lines.add("Escaped: that value lay outside the range of the task that wrote it");
    }
    int value = machine().buffer().get(x, y);
    lines.add(
        subject.spec().font() == null
            ? "Value "
                + Words.value(value, subject.spec())
                + " shows as "
                + Numbers.formatRgb(machine().colors().rgb(value))
            : "Character "
                + value
                + (value > ' ' && value <= '~' ? " (" + (char) value + ")" : ""));
    lines.addAll(copies(x, y));
    return String.join("\n", lines);
  }

  private List<String> copies(int x, int y) {
    List<MemorySpec> memories = subject.spec().buffer().memories();
    return machine().buffer().copies(x, y).stream()
        .map(
            copy ->
                "Address "
                    + Words.count(copy.address())
                    + (Space.isOnlyOne(subject.spec().buffer())
                        ? ""
                        : " of "
                            + memories.get(copy.memory()).name()
                            + ", region "
                            + copy.region().name()))
        .toList();
  }
}
