package org.beamstep.editor.preview;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.io.load.Programs;
import org.beamstep.io.load.Siblings;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;
import org.beamstep.sim.scan.CharacterGenerator;
import org.beamstep.sim.script.Command;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.Statement;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.Raster;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The whole virtual screen as a machine would show it.
 *
 * @param machine null if the configuration has errors
 * @param caption which moment this is
 */
public record Preview(@Nullable Machine machine, String caption) {
  static final Preview NONE = new Preview(null, "");

  /** A few seconds of a usual raster; it bounds the wait for a script that runs for long. */
  private static final long MOST_CLOCKS = 300_000_000;

  /**
   * Stops before the script moves or raises a window, as the picture would then belie the layout.
   */
  static Preview of(String text, Path file, boolean withScript, Progress progress) {
    ParsedDisplay parsed = DisplayFiles.parse(text, file);
    Optional<Path> script = withScript ? Siblings.scriptOf(file) : Optional.empty();
    String name = script.map(path -> String.valueOf(path.getFileName())).orElse("");
    if (script.isPresent()) {
      try {
        return run(
            Programs.check(parsed, file, Programs.readScript(script.get())).valid(),
            name,
            progress);
      } catch (InputException e) {
        name = " (" + name + " does not fit this configuration)";
      }
    }
    try {
      Preview plain = run(Programs.check(parsed, file, Script.INIT_ONLY).valid(), "init", progress);
      return new Preview(plain.machine(), plain.caption() + name);
    } catch (InputException e) {
      return parsed.adapter() == null
          ? NONE
          : new Preview(null, "A sketch: errors keep the simulator from running");
    }
  }

  /** Returns false, and paints nothing, if there is no picture for this grid. */
  public boolean paint(GC gc, Projection cells, Rectangle clip) {
    Machine shown = machine;
    if (shown == null || !shown.spec().buffer().bounds().equals(cells.grid())) {
      return false;
    }
    CharacterGenerator font = shown.scan().font();
    int across = shown.spec().timing().cellWidth();
    int down = shown.spec().timing().cellHeight();
    if (font == null) {
      paint(gc, cells, clip, (x, y) -> shown.colors().rgb(shown.buffer().get(x, y)));
    } else {
      Projection dots =
          new Projection(
              times(cells.columns(), across),
              times(cells.rows(), down),
              cells.cellWidth() / across,
              cells.cellHeight() / down,
              cells.left(),
              cells.top());
      paint(
          gc,
          dots,
          clip,
          (x, y) ->
              shown
                  .colors()
                  .rgb(
                      font.color(
                          font.glyphRow(shown.buffer().get(x / across, y / down), y % down),
                          x % across)));
    }
    return true;
  }

  private static void paint(GC gc, Projection grid, Rectangle clip, IntBinaryOperator color) {
    Raster.paint(
        gc,
        grid,
        clip,
        raster ->
            raster.fill(
                (row, columns, rgb) -> {
                  for (int i = 0; i < columns.length; i++) {
                    rgb[i] = color.applyAsInt(columns[i], row);
                  }
                }));
  }

  private static int times(int cells, int dots) {
    return (int) Math.min(Integer.MAX_VALUE, (long) cells * dots);
  }

  private static Preview run(Program program, String name, Progress progress) {
    Machine machine = new Machine(program);
    for (Statement next = machine.sequencer().statement();
        next != null;
        next = machine.sequencer().statement()) {
      if (next.command() instanceof Command.Move
          || next.command() instanceof Command.Raise
          || machine.clock() >= MOST_CLOCKS) {
        return new Preview(machine, "At line " + next.line() + " of " + name);
      }
      if (machine.instant()) {
        machine.retire();
      } else {
        machine.span(MOST_CLOCKS);
      }
      progress.report(machine.clock(), -1);
    }
    return new Preview(machine, "After " + name);
  }
}
