package org.beamstep.sim;

import org.beamstep.base.Rect;
import org.beamstep.sim.panel.RatioTable;
import org.beamstep.sim.panel.RewriteScheduler;
import org.beamstep.sim.scan.Scan;
import org.beamstep.sim.script.Setting;
import org.beamstep.sim.write.RangeComparator;
import org.beamstep.sim.write.WritePort;

/** Carries a setting to the stage that holds its register. */
final class Registers {
  private Registers() {}

  static void write(Setting setting, Machine machine) {
    WritePort port = machine.port();
    RangeComparator comparator = port.comparator();
    if (setting instanceof Setting.Window select) {
      machine.select(machine.program().window(select.name()));
      port.setComparator(
          new RangeComparator(machine.window().min(), machine.window().max(), comparator.bypass()));
    } else if (setting instanceof Setting.Range range) {
      port.setComparator(new RangeComparator(range.min(), range.max(), comparator.bypass()));
    } else if (setting instanceof Setting.Bypass bypass) {
      port.setComparator(new RangeComparator(comparator.min(), comparator.max(), bypass.on()));
    } else if (setting instanceof Setting.Alu alu) {
      port.setAlu(alu.op());
    } else if (setting instanceof Setting.Location location) {
      port.poke(location.x(), location.y(), location.value());
    } else {
      writeScan(setting, machine.scan());
    }
  }

  private static void writeScan(Setting setting, Scan scan) {
    RewriteScheduler panel = scan.panel();
    if (setting instanceof Setting.PaletteEntry entry) {
      scan.colors().setEntry(entry.index(), entry.rgb());
    } else if (setting instanceof Setting.DirectPalette) {
      scan.colors().loadDirectPalette();
    } else if (setting instanceof Setting.Mode mode) {
      scan.colors().setMode(mode.mode());
    } else if (setting instanceof Setting.Scroll scroll) {
      Rect from = scroll.relative() ? scan.scroll().pending().bounds() : Rect.EMPTY;
      scan.scroll().scrollTo((long) from.x() + scroll.x(), (long) from.y() + scroll.y());
    } else if (setting instanceof Setting.Pen pen) {
      scan.pen().pointAt(pen.x(), pen.y());
    } else if (panel != null) {
      writePanel(setting, panel.table());
    }
  }

  private static void writePanel(Setting setting, RatioTable table) {
    if (setting instanceof Setting.Temperature temperature) {
      table.setTemperature(temperature.degrees());
    } else if (setting instanceof Setting.Content content) {
      table.setContent(content.kind());
    } else if (setting instanceof Setting.Switch position) {
      table.setPosition(position.position());
    }
  }
}
