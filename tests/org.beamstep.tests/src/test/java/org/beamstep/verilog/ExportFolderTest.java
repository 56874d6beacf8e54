package org.beamstep.verilog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.io.load.Programs;
import org.beamstep.sim.Program;
import org.beamstep.sim.RunLength;
import org.beamstep.testing.Repo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an export writes, replaces and leaves alone. */
class ExportFolderTest {
  @TempDir Path folder;

  @Test
  void anotherConfigurationReplacesTheEarlierExportAndNothingElse() throws Exception {
    Bench.export(conformance("text-80x25"), folder);
    Files.copy(folder.resolve("character_generator.v"), folder.resolve("my copy.txt"));
    Files.writeString(folder.resolve("line_fifo.v"), "// mine\n");
    Bench.export(conformance("virtual-screen"), folder);
    Bench bench = Bench.export(conformance("four-windows"), folder);

    assertEquals(
        Set.of(
            "adapter.v",
            "adapter_tb.v",
            "address_generator.v",
            "alu.v",
            "display_buffer.v",
            "light_pen.v",
            "line_fifo.v",
            "memory0.hex",
            "my copy.txt",
            "palette.v",
            "palette_ram.hex",
            "range_comparator.v",
            "stimulus.txt",
            "timing_counters.v",
            "write_port.v"),
        contents().keySet());
    bench.assertAgrees();
  }

  @Test
  void refusesToReplaceTheUsersFile() throws Exception {
    Files.writeString(folder.resolve("palette.v"), "module palette; endmodule\n");
    Map<String, String> before = contents();
    InputException refusal =
        assertThrows(InputException.class, () -> Bench.export(conformance("panel"), folder));
    assertTrue(refusal.getMessage().contains("palette.v"), refusal.getMessage());
    assertEquals(before, contents());
  }

  @Test
  void refusesAFileAsTheFolder() throws Exception {
    Path file = Files.createFile(folder.resolve("rtl"));
    InputException refusal =
        assertThrows(InputException.class, () -> Bench.export(conformance("panel"), file));
    assertTrue(refusal.getMessage().contains("name a folder"), refusal.getMessage());
  }

  @Test
  void cancellingLeavesTheEarlierExportWhole() throws Exception {
    Bench.export(conformance("virtual-screen"), folder);
    Map<String, String> before = contents();
    Progress cancelling =
        (frames, total) -> {
          if (frames == 2) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class,
        () -> VerilogExport.write(conformance("panel"), RunLength.UNTIL_IDLE, folder, cancelling));
    assertEquals(before, contents());
  }

  @Test
  void namesStayWithinComments() throws Exception {
    String name = "Größe */ `include &quot;x&quot; $finish; ${clocks} \\ /* verilator lint_on";
    String elements =
        """
        <timing pixelClockHz='1000' hActive='4' hSync='1' vActive='2' vSync='1'/>
        <buffer width='5'><memory name='%1$s' width='5' height='2'>
          <region name='%1$s' width='5' height='2'/>
        </memory></buffer>
        <window name='%1$s' width='4' height='2' max='9'/>"""
            .formatted(name);
    Bench bench = Bench.export(Bench.program(folder, elements, "init"), folder.resolve("new/rtl"));
    bench.assertAgrees();
    bench.assertLintsClean();
    String buffer = Files.readString(bench.folder().resolve("display_buffer.v"));
    assertTrue(buffer.contains("\"Größe ?? ?include"), buffer);
    assertFalse(buffer.contains("$finish"), buffer);
    assertEquals("a?b?c", new Scope(null).name("name", "a\nb\u2028c").value("name"));
  }

  @Test
  void aFillIsOneLineOfStimulusAtAnySize() throws Exception {
    Program busy = Programs.load(Repo.data("speed/busy.display"), null);
    Bench.export(busy, new RunLength(3), folder);
    assertTrue(Files.size(folder.resolve("stimulus.txt")) < 2000);
  }

  private static Program conformance(String name) throws InputException {
    return Programs.load(Repo.data("conformance/" + name + ".display"), null);
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return contents;
  }
}
