package org.beamstep.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.trace.pins.Pin;
import org.beamstep.trace.pins.PinMap;
import org.beamstep.trace.pins.Source.Bit;
import org.beamstep.trace.vcd.VcdReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PinMapTest {
  @TempDir Path folder;

  @Test
  void guessesUsualNames() throws Exception {
    assertEquals(
        "clk=VGA_CLK reset=rst_n hsync=VGA_HS vsync=VGA_VS de=VGA_BLANK_N red=VGA_R green=VGA_G blue=VGA_B",
        map("CLOCK_50 VGA_CLK rst_n VGA_HS VGA_VS VGA_SYNC_N VGA_BLANK_N VGA_R:8 VGA_G:8 VGA_B:8")
            .toString());
    assertEquals(
        "clk=clock ce=io_clk_en hsync=io_hSync vsync=io_vSync de=~io_blank rgb=io_rgb",
        map("io_clk_en clock io_hSync io_vSync io_blank io_rgb:16 h_count:10 line_start")
            .toString());
    assertEquals(
        "clk=clk_pix hsync=hsync_r vsync=o_v_sync de=video_on",
        map("clk_100m clk_pix hsync_r o_v_sync video_on").toString());
  }

  @Test
  void takesThePinsFromOneScope() throws Exception {
    assertEquals(
        "clk=tb.clk hsync=tb.dut.hs vsync=tb.dut.vs de=tb.dut.de rgb=tb.dut.rgb",
        map("tb.clk tb.dut.timer.hsync tb.dut.timer.vsync tb.dut.timer.de tb.dut.hs tb.dut.vs tb.dut.de tb.dut.rgb:12 tb.cpu.clk tb.cpu.ce tb.cpu.rst")
            .toString());
  }

  @Test
  void prefersTheRegisteredOutputsThatAreNamedAlike() throws Exception {
    assertEquals(
        "hsync=vga_hsync vsync=vga_vsync red=vga_r green=vga_g blue=vga_b",
        map("hsync vsync red:4 green:4 blue:4 vga_hsync vga_vsync vga_r:4 vga_g:4 vga_b:4")
            .toString());
  }

  @Test
  void choicesOverrideTheGuess() throws Exception {
    PinMap pins =
        map(
            "tb.clk tb.hsync tb.de tb.red:8 tb.green:8 tb.blue:8 tb.x tb.out:16",
            "HSYNC = ~X",
            "de=none",
            "rgb=out[11:0]");
    assertEquals("clk=tb.clk hsync=~tb.x rgb=tb.out[11:0]", pins.toString());
    assertEquals(
        List.of(new Bit(7, 7), new Bit(7, 6), new Bit(7, 5), new Bit(7, 4)),
        pins.source(Pin.GREEN).get().bits());
  }

  @Test
  void joinsSingleBits() throws Exception {
    PinMap pins = map("out:8", "red=out[0],out[4]", "green={out[1], out[5]}", "blue=none");
    assertEquals(List.of(new Bit(0, 1), new Bit(0, 5)), pins.source(Pin.GREEN).get().bits());
  }

  @Test
  void explainsABadChoice() {
    assertRefused("did you mean \"hsync\"?", "hsnyc=a.hs");
    assertRefused("did you mean \"a.wide\"?", "hsync=a.wied");
    assertRefused("in several scopes; give the whole path: a.hs, b.hs", "hsync=hs");
    assertRefused("has 10 bits, but the pin takes 1", "hsync=wide");
    assertRefused("map red, green and blue to slices", "rgb=wide");
    assertRefused("a.wide has no bit 10", "hsync=wide[10]");
    assertRefused("write pin=signal", "hsync");
    assertRefused("mapped twice", "hsync=a.hs", "hsync=b.hs");
    assertRefused("found no green", "red=wide");
  }

  private void assertRefused(String cause, String... choices) {
    String message =
        assertThrows(InputException.class, () -> map("a.hs b.hs a.wide:10", choices)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  /** Signals are written as path or path:width. */
  private PinMap map(String signals, String... choices) throws Exception {
    StringBuilder text = new StringBuilder();
    for (String signal : signals.split(" ")) {
      String[] parts = (signal + ":1").split(":");
      List<String> path = List.of(parts[0].split("\\."));
      path.subList(0, path.size() - 1)
          .forEach(scope -> text.append("$scope module " + scope + " $end\n"));
      text.append(
          "$var wire " + parts[1] + " " + parts[0] + " " + path.get(path.size() - 1) + " $end\n");
      text.append("$upscope $end\n".repeat(path.size() - 1));
    }
    Path trace = Files.writeString(folder.resolve("t.vcd"), text + "$enddefinitions $end\n");
    try (VcdReader reader = VcdReader.open(trace, Progress.NONE)) {
      return PinMap.of(trace, reader.header(), List.of(choices));
    }
  }
}
