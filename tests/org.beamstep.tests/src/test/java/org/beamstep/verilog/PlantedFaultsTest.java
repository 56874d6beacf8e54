package org.beamstep.verilog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.beamstep.sim.RunLength;
import org.beamstep.trace.compare.Finding;
import org.beamstep.trace.compare.Finding.Kind;
import org.beamstep.trace.pins.Pin;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Classic mistakes, made in the exported design. {@code compare} must name and place each. */
class PlantedFaultsTest {
  /** VGA's 525 lines, but short ones. The first frame already shows all that is drawn. */
  private static final String CONFIGURATION =
      """
      <timing pixelClockHz='1000000' hActive='12' hFront='2' hSync='3' hBack='3'
              vActive='480' vFront='10' vSync='2' vBack='33'/>
      <buffer lanes='16'/>
      <color>
        <entry index='1' rgb='#FF0000'/><entry index='2' rgb='#00FF00'/>
        <entry index='3' rgb='#0000FF'/>
      </color>
      <window name='all' width='12' height='480' min='0' max='3'/>""";

  /** The last command is the only one that finds MAX in a location. */
  private static final String SCRIPT =
      """
      pixels 0 7 1 2 3 1 0 2 2 1 3 0 1 2
      fill 0 20 1 100 1
      fill 5 30 4 200 2
      fill 9 300 1 1 3
      fill 8 300 3 1 1
      """;

  private static final String PINS = "  assign {red, green, blue} = rgb;";

  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void export() throws Exception {
    bench = Bench.export(Bench.program(folder, CONFIGURATION, SCRIPT), new RunLength(3), folder);
  }

  @Test
  void withoutAFaultItMatches() throws Exception {
    bench.assertAgrees();
  }

  @Test
  void lateSync() throws Exception {
    bench.edit("timing_counters.v", "output wire hsync", "output reg hsync = 1");
    bench.edit("timing_counters.v", "assign hsync =", "always @(posedge clk) if (!rst) hsync <=");
    Finding finding = only(findings());
    assertShift(Pin.HSYNC, 1, finding);
    assertPlace(14, 0, finding);
  }

  @Test
  void delayedColor() throws Exception {
    bench.edit(
        "adapter.v",
        PINS,
        """
        reg [23:0] once = 0, twice = 0;
        always @(posedge clk) if (!rst) {twice, once} <= {once, rgb};
        assign {red, green, blue} = twice;""");
    Finding finding = only(findings());
    assertShift(Pin.RGB, 2, finding);
    assertPlace(0, 7, finding);
  }

  @Test
  void columnZeroDoubled() throws Exception {
    bench.edit("address_generator.v", "address <= address + 1'b1", "address <= address + |column");
    bench.edit("address_generator.v", "next_row = address +", "next_row = address + 1'b1 +");
    List<Finding> findings = findings();
    Finding doubled =
        only(findings.stream().filter(finding -> finding.kind() == Kind.VALUE).toList());
    assertTrue(doubled.message().contains("column 0 is shown twice"), doubled.message());
    assertPlace(1, 7, doubled);
    assertEquals(new Finding.Values(0x00FF00, 0xFF0000), doubled.values());
    assertTrue(findings.stream().allMatch(finding -> finding.signal() == Pin.RGB));
  }

  @Test
  void lessThanInTheComparator() throws Exception {
    bench.edit("range_comparator.v", "value <= max", "value < max");
    Finding finding = only(findings());
    assertEquals(List.of(Pin.RGB, Kind.VALUE), List.of(finding.signal(), finding.kind()));
    assertPlace(9, 300, finding);
    assertEquals(new Finding.Values(0xFF0000, 0x0000FF), finding.values());
  }

  @Test
  void nineBitLineCounter() throws Exception {
    bench.edit("timing_counters.v", "output reg  [9:0] line", "output wire [9:0] line");
    bench.edit("timing_counters.v", "  wire last_dot", "reg [8:0] count;\nwire last_dot");
    bench.edit("timing_counters.v", " line <=", " count <=");
    bench.edit("timing_counters.v", "endmodule", "assign line = count;\nendmodule");
    // The address generator's own counters wrap with it.
    bench.edit("address_generator.v", "row == 10'd524", "row == 10'd511");
    Finding finding = only(findings());
    assertEquals(Kind.PERIOD, finding.kind());
    assertTrue(finding.message().contains("512 lines a frame, not 525"), finding.message());
    assertEquals(new Finding.Values(525, 512), finding.values());
    assertPlace(0, 0, finding);
    assertEquals(1, finding.spot().frame());
  }

  private List<Finding> findings() throws Exception {
    bench.simulate();
    return bench.compare().findings();
  }

  private static Finding only(List<Finding> findings) {
    assertEquals(1, findings.size(), findings.toString());
    return findings.get(0);
  }

  private static void assertShift(Pin pin, long clocks, Finding finding) {
    assertEquals(
        List.of(pin, Kind.SHIFT, clocks),
        List.of(finding.signal(), finding.kind(), finding.clocks()));
  }

  private static void assertPlace(int x, int y, Finding finding) {
    assertTrue(finding.spot() != null, finding.toString());
    assertEquals(
        List.of(x, y), List.of(finding.spot().x(), finding.spot().y()), finding.toString());
  }
}
