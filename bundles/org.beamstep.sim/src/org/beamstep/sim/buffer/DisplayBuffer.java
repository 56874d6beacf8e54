package org.beamstep.sim.buffer;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.model.spec.MemorySpec;
import org.beamstep.model.spec.RegionSpec;

/**
 * The virtual screen, which tasks write, and the refresh memories, which the scan reads. A write
 * reaches every copy in the same beat.
 */
public final class DisplayBuffer {
  /** Where a refresh memory keeps a location of the virtual screen. */
  public record Copy(int memory, RegionSpec region, int address) {}

  private final BufferSpec spec;
  private final CellPlane screen;

  /** Empty where one memory is the virtual screen itself. */
  private final CellPlane[] memories;

  public DisplayBuffer(BufferSpec spec, int cellBits) {
    this.spec = spec;
    screen = new CellPlane(spec.width() * spec.height(), cellBits);
    memories = new CellPlane[isPlain(spec) ? 0 : spec.memories().size()];
    for (int i = 0; i < memories.length; i++) {
      MemorySpec memory = spec.memories().get(i);
      memories[i] = new CellPlane(memory.width() * memory.height(), cellBits);
    }
  }

  public DisplayBuffer(DisplayBuffer original) {
    spec = original.spec;
    screen = new CellPlane(original.screen);
    memories = new CellPlane[original.memories.length];
    for (int i = 0; i < memories.length; i++) {
      memories[i] = new CellPlane(original.memories[i]);
    }
  }

  /** The stored value of a location of the virtual screen. */
  public int get(int x, int y) {
    return screen.get(address(x, y));
  }

  public void set(int x, int y, int value) {
    screen.set(address(x, y), value);
    mirror(x, y, 1);
  }

  /** The virtual screen, row by row. Whoever writes to it calls {@link #mirror} afterwards. */
  public CellPlane virtualScreen() {
    return screen;
  }

  /** A location's address in {@link #virtualScreen()}. */
  public int address(int x, int y) {
    return y * spec.width() + x;
  }

  /** A refresh memory, row by row. */
  public CellPlane memory(int index) {
    return memories.length == 0 ? screen : memories[index];
  }

  /** Brings the refresh memories up to date with part of a row of the virtual screen. */
  public void mirror(int x, int y, int count) {
    for (int i = 0; i < memories.length; i++) {
      MemorySpec memory = spec.memories().get(i);
      for (RegionSpec region : memory.regions()) {
        Rect part = region.bounds().clip(x, y, count, 1);
        if (!part.isEmpty()) {
          screen.copyTo(
              address(part.x(), y),
              memories[i],
              region.address(part.x(), y, memory.width()),
              part.width());
        }
      }
    }
  }

  /** Every place where a location is kept, in file order. */
  public List<Copy> copies(int x, int y) {
    List<Copy> copies = new ArrayList<>();
    for (int i = 0; i < spec.memories().size(); i++) {
      MemorySpec memory = spec.memories().get(i);
      for (RegionSpec region : memory.regions()) {
        if (region.bounds().contains(x, y)) {
          copies.add(new Copy(i, region, region.address(x, y, memory.width())));
        }
      }
    }
    return copies;
  }

  public long bytesBeyond(DisplayBuffer other) {
    long bytes = screen.bytesBeyond(other.screen);
    for (int i = 0; i < memories.length; i++) {
      bytes += memories[i].bytesBeyond(other.memories[i]);
    }
    return bytes;
  }

  private static boolean isPlain(BufferSpec spec) {
    MemorySpec memory = spec.memories().get(0);
    if (spec.memories().size() > 1 || memory.regions().size() > 1) {
      return false;
    }
    Rect area = memory.regions().get(0).bounds();
    return memory.width() == spec.width()
        && memory.height() == spec.height()
        && area.contains(spec.bounds());
  }
}
