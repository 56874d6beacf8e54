package org.beamstep.verilog;

import static org.beamstep.verilog.Scope.bitsFor;

import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.BufferSpec;
import org.beamstep.model.spec.MemorySpec;
import org.beamstep.model.spec.RegionSpec;
import org.beamstep.model.spec.TimingSpec;

/** The part of a {@link Design} that concerns refresh memories, regions and scrolling. */
final class BufferDesign {
  private BufferDesign() {}

  static void describe(AdapterSpec spec, Scope scope) {
    BufferSpec buffer = spec.buffer();
    TimingSpec timing = spec.timing();
    List<Scope> memories = new ArrayList<>();
    List<Scope> regions = new ArrayList<>();
    List<Scope> choices = new ArrayList<>();
    int addressBits = 1;
    for (MemorySpec memory : buffer.memories()) {
      Scope ofMemory = memory(memory, memories.size(), scope);
      memories.add(ofMemory);
      addressBits = Math.max(addressBits, ofMemory.width("local"));
      for (RegionSpec region : memory.regions()) {
        Scope ofRegion = region(region, memory, regions.size(), ofMemory);
        regions.add(ofRegion);
        int spareColumns = region.bounds().width() - timing.columns();
        int spareRows = region.bounds().height() - timing.rows();
        if (spareColumns >= 0 && spareRows >= 0) {
          ofRegion.set("spareColumns", spareColumns).set("spareRows", spareRows);
          choices.add(ofRegion.set("choice", choices.size()));
        }
      }
    }
    scope.list("memoryList", joined(memories)).list("regions", joined(regions));
    scope.list("choiceList", choices).width("choices", choices.size());
    scope.set("width", buffer.width()).set("height", buffer.height());
    scope.set("maxScrollX", buffer.width() - timing.columns());
    scope.set("maxScrollY", buffer.height() - timing.rows());
    scope.width("address", addressBits).width("memories", memories.size());
    scope.width("x", bitsFor(buffer.width() + buffer.lanes() - 1));
    scope.width("y", bitsFor(buffer.height()));
    scope.set("xyIsCut", Math.max(scope.width("x"), scope.width("y")) > addressBits);
    MemorySpec first = buffer.memories().get(0);
    boolean justTheViewport =
        memories.size() == 1
            && regions.size() == 1
            && first.width() == timing.columns()
            && first.height() == timing.rows();
    scope.set("scrolls", !justTheViewport);
  }

  private static Scope memory(MemorySpec memory, int number, Scope outer) {
    int lastCell = memory.width() * memory.height() - 1;
    return new Scope(outer)
        .set("memory", number)
        .name("memoryName", memory.name())
        .set("memoryWidth", memory.width())
        .set("memoryHeight", memory.height())
        .set("lastCell", lastCell)
        .set("image", Images.memoryFile(number))
        .width("local", bitsFor(lastCell));
  }

  private static Scope region(RegionSpec region, MemorySpec memory, int number, Scope outer) {
    Rect bounds = region.bounds();
    return new Scope(outer)
        .set("region", number)
        .name("regionName", region.name())
        .set("columnWire", "column" + number)
        .set("rowWire", "row" + number)
        .set("regionX", bounds.x())
        .set("regionY", bounds.y())
        .set("regionWidth", bounds.width())
        .set("regionHeight", bounds.height())
        .set("memoryX", region.memoryX())
        .set("memoryY", region.memoryY())
        .set("base", region.memoryY() * memory.width() + region.memoryX());
  }

  /** Gives each term of an OR what follows it. */
  private static List<Scope> joined(List<Scope> terms) {
    for (int i = 0; i < terms.size(); i++) {
      terms.get(i).set("or", i < terms.size() - 1 ? " |" : ";");
    }
    return terms;
  }
}
