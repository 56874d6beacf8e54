package org.beamstep.sim;

import java.util.List;
import org.beamstep.base.Picture;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.script.Command;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.write.Brush;
import org.beamstep.sim.write.Layout;
import org.beamstep.sim.write.Relayout;
import org.beamstep.sim.write.Stroke;
import org.beamstep.sim.write.Sweep;
import org.eclipse.jdt.annotation.Nullable;

/** Works out what a command will do when it becomes current. It changes nothing. */
final class Decoder {
  private Decoder() {}

  /** The clocks of a command that does not write to the buffer. */
  static long clocks(Command command, Machine machine) {
    TimingSpec timing = machine.spec().timing();
    if (command instanceof Command.Wait wait) {
      long unit =
          switch (wait.unit()) {
            case CLOCK -> 1;
            case LINE -> timing.hTotal();
            case FRAME -> timing.frameClocks();
          };
      return wait.count() > Long.MAX_VALUE / unit ? Long.MAX_VALUE : wait.count() * unit;
    }
    if (command instanceof Command.WaitLine wait) {
      long line = wait.line() == Command.WaitLine.VBLANK ? timing.vActive() : wait.line();
      return Math.floorMod(
          line * timing.hTotal() - machine.beam().clockInFrame(), timing.frameClocks());
    }
    return command instanceof Setting ? 1 : 0;
  }

  /** The layout once a command has begun. */
  static Layout layoutAfter(Command command, Machine machine) {
    if (command instanceof Command.Move move) {
      return machine.layout().moved(machine.program().window(move.window()), move.x(), move.y());
    }
    return command instanceof Command.Raise raise
        ? machine.layout().raised(machine.program().window(raise.window()))
        : machine.layout();
  }

  /** The sweep of a command that writes to the buffer, else null. */
  static @Nullable Sweep sweep(Command command, Machine machine) {
    BufferSpec buffer = machine.spec().buffer();
    if (command instanceof Command.Init) {
      return new Sweep(machine.layout().paint(buffer.bounds()), buffer.lanes(), true);
    }
    String changed =
        command instanceof Command.Move move
            ? move.window()
            : command instanceof Command.Raise raise ? raise.window() : null;
    if (changed != null) {
      return new Sweep(
          Relayout.passes(
              machine.layout(),
              layoutAfter(command, machine),
              machine.program().window(changed),
              buffer.bounds()),
          buffer.lanes(),
          true);
    }
    Sweep.Pass drawing = drawing(command, machine);
    return drawing == null ? null : new Sweep(List.of(drawing), buffer.lanes(), false);
  }

  private static Sweep.@Nullable Pass drawing(Command command, Machine machine) {
    WindowSpec window = machine.window();
    if (command instanceof Command.Fill fill) {
      Brush brush =
          new Brush.Uniform(machine.windowNumber(), new Stroke.Solid(window.stored(fill.code())));
      return new Sweep.Pass(clip(machine, fill.x(), fill.y(), fill.width(), fill.height()), brush);
    }
    if (command instanceof Command.Pixels pixels) {
      int[] values = new int[pixels.codes().length];
      for (int i = 0; i < values.length; i++) {
        values[i] = window.stored(pixels.codes()[i]);
      }
      return bitmap(machine, pixels.x(), pixels.y(), values.length, 1, values);
    }
    if (command instanceof Command.Image image) {
      ImageColors images = machine.program().images();
      Picture picture = images.picture(image.file());
      int[] values = images.values(image.file(), machine.windowNumber(), window, machine.colors());
      return bitmap(machine, image.x(), image.y(), picture.width(), picture.height(), values);
    }
    return null;
  }

  private static Sweep.Pass bitmap(
      Machine machine, int x, int y, int width, int height, int[] values) {
    Rect origin = machine.window().bounds();
    return new Sweep.Pass(
        clip(machine, x, y, width, height),
        new Brush.Bitmap(machine.windowNumber(), values, width, origin.x() + x, origin.y() + y));
  }

  private static Rect clip(Machine machine, long x, long y, int width, int height) {
    Rect origin = machine.window().bounds();
    return machine.spec().buffer().bounds().clip(origin.x() + x, origin.y() + y, width, height);
  }
}
