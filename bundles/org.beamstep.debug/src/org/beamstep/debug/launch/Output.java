package org.beamstep.debug.launch;

import java.nio.file.Path;
import org.beamstep.base.AtomicFile;
import org.beamstep.base.Progress;
import org.beamstep.io.image.Png;
import org.beamstep.io.memory.MemoryImages;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.sim.Machine;
import org.beamstep.sim.RunLength;
import org.beamstep.trace.record.RunRecorder;

/** The files that a run can save. */
public enum Output {
  PNG("png"),
  DUMP("dump"),
  VCD("vcd");

  private final String key;

  Output(String key) {
    this.key = key;
  }

  /** Its attribute in a launch configuration. */
  public String attribute() {
    return "org.beamstep.debug.output." + key;
  }

  AtomicFile.Content content(Path file, Machine end, Progress progress) {
    BufferSpec buffer = end.spec().buffer();
    int bits = end.spec().color().cellBits();
    return switch (this) {
      case PNG -> out -> Png.write(end.screen().picture(), out);
      case DUMP ->
          out ->
              MemoryImages.writeHex(out, bits, buffer.width(), buffer.height(), end.buffer()::get);
      case VCD ->
          RunRecorder.content(file, end.program(), new RunLength(end.beam().frame()), progress);
    };
  }
}
