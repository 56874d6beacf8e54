package org.beamstep.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.Progress;
import org.beamstep.trace.vcd.ChangeListener;
import org.beamstep.trace.vcd.SignalCensus;
import org.beamstep.trace.vcd.VcdReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class VcdReaderTest {
  static final String DIALECTS =
      """
      $date today $end $version some tool $end $comment a $var in a comment $end
      $timescale 10 ns $end
      $scope module  $end $scope vhdl_architecture top $end
      $var wire 1 ! clk $end $var reg 4 $ count[3:0] $end
      $var real 64 r level $end $var string 0 b state $end
      $var wire 1 a0 bus [0] $end $var wire 1 a2 bus [2] $end $var wire 1 a1 bus[1] $end
      $var wire 8 m mem[3] [7:0] $end $var wire 2 # \\odd/name[x] [1:0] $end
      $attrbegin misc 02 text 1040 $end
      $upscope $end
      $scope module top $end $var wire 1 ! clk $end
      $scope begin größe $end $var wire 1 ! clk $end $upscope $end $upscope $end $upscope $end
      $enddefinitions $end
      #0 0! bx $ r0.5 r sidle b 0a0 0a1 0a2
      #2.5 1! B1Z $ $comment 1! $end
      #4 $dumpoff x! $end #4 $dumpon L ! 1a0 1a2 b10 # s b $end
      """;
  private static final List<String> CENSUS =
      List.of(
          "top.clk 1 4",
          "top.count 4 2",
          "top.level 64 1",
          "top.state 0 2",
          "top.bus 3 2",
          "top.mem[3] 8 0",
          "top.odd/name[x] 2 1",
          "top.größe.clk 1 4");
  private static final String HEAD = "$var wire 4 ! a $end $enddefinitions $end\n";

  @TempDir Path folder;

  @Test
  void readsWhatToolsWrite() throws Exception {
    assertEquals(CENSUS, census(DIALECTS.getBytes(UTF_8)));
  }

  @Test
  void readsAnyEncodingAndLineEnd() throws Exception {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      assertEquals(
          CENSUS,
          census(("\uFEFF" + DIALECTS).replace("\n", "\r\n").getBytes(Charset.forName(charset))),
          charset);
    }
    assertEquals(CENSUS, census(DIALECTS.replace(' ', '\t').getBytes("windows-1252")));
    assertEquals(
        CENSUS,
        census(("META samplerate: 100\n" + DIALECTS.replace("$end", "$END")).getBytes(UTF_8)));
  }

  @Test
  void unpacksByContent() throws Exception {
    ByteArrayOutputStream xz = new ByteArrayOutputStream();
    try (OutputStream out = new XZOutputStream(xz, new LZMA2Options(1))) {
      out.write(DIALECTS.getBytes(UTF_8));
    }
    assertEquals(CENSUS, census(xz.toByteArray()));
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(gzip(DIALECTS.substring(0, 200)));
    members.write(gzip(DIALECTS.substring(200)));
    assertEquals(CENSUS, census(members.toByteArray()));
  }

  @Test
  void extendsShortValues() throws Exception {
    List<String> seen = new ArrayList<>();
    try (VcdReader reader =
        VcdReader.open(
            write((HEAD + "b1 ! bx1 ! b0z ! bUH1L ! 1!\n").getBytes(UTF_8)), Progress.NONE)) {
      reader.read(
          new boolean[] {true},
          new ChangeListener() {
            @Override
            public void advance(double time) {
              seen.add("#" + time);
            }

            @Override
            public void change(int code, long bits, long unknown) {
              seen.add((bits & 15) + "/" + (unknown & 15));
            }
          });
    }
    assertEquals(List.of("1/0", "1/14", "0/1", "6/8", "1/0"), seen);
  }

  @Test
  void readsTimeScalesWithAndWithoutASpace() throws Exception {
    for (String scale : List.of("100ps", "100 ps", "\n 100\n PS\n", "0.1 ns")) {
      try (VcdReader reader =
          VcdReader.open(
              write(("$timescale " + scale + " $end " + HEAD).getBytes(UTF_8)), Progress.NONE)) {
        assertEquals(1e-10, reader.header().timescale().getAsDouble(), 1e-20);
      }
    }
  }

  @Test
  void keepsTokensWholeAcrossReadsAndCountsLines() throws Exception {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 500; i++) {
      text.append("$var wire 1 code" + i + " s" + i + " $end ");
    }
    text.append(HEAD).append("b1010 ! 1code499\n".repeat(50_000));
    List<String> census = census(text.toString().getBytes(UTF_8));
    assertEquals(List.of("s498 1 0", "s499 1 50000", "a 4 50000"), census.subList(498, 501));
    assertTrue(refusal(text + "  ?\n").contains(":50002:3: \"?\" is not a time"));
  }

  @Test
  void takesWhatAStoppedSimulatorLeaves() throws Exception {
    for (String tail : List.of("#2", "b10", "#", "$dump", "1")) {
      assertEquals(List.of("a 4 1"), census((HEAD + "#100\nb1 !\n" + tail).getBytes(UTF_8)), tail);
    }
    byte[] packed = gzip(HEAD + "b1 !\n".repeat(50_000));
    assertEquals(1, census(Arrays.copyOf(packed, packed.length - 12)).size());
  }

  @Test
  void namesTheCauseAndThePlace() {
    assertTrue(refusal("").contains("the trace is empty"));
    assertTrue(refusal("hello").contains("not a VCD"));
    assertTrue(refusal("$scope module a $end").contains("ends before $enddefinitions"));
    assertTrue(refusal("$var wire x ! a $end").contains(":1:11: \"x\" is not a width"));
    assertTrue(refusal("$timescale soon $end").contains("not a time scale"));
    assertTrue(refusal(HEAD + "#5\n#4\n").contains(":3:1: time runs backwards, from #5 to #4"));
    assertTrue(refusal(HEAD + "#5.5\n#5.25\n").contains("backwards"));
    assertTrue(refusal(HEAD + "#99999999999999999999\n").contains("not a time"));
    assertTrue(refusal(HEAD + "1?\n").contains("no $var declares"));
    assertTrue(refusal(HEAD + "b12 !\n").contains("digit"));
    assertTrue(refusal(HEAD + "pD 6 0 !\n").contains("$dumpports"));
  }

  @Test
  void refusesATokenAboveTheLimit() throws Exception {
    assertEquals(
        List.of("a 4 1"),
        census((HEAD + "b" + "1".repeat((1 << 20) - 1) + " !\n").getBytes(UTF_8)));
    InputException refusal =
        assertThrows(
            InputException.class, () -> census((HEAD + "b" + "1".repeat(3 << 20)).getBytes(UTF_8)));
    assertTrue(assertInstanceOf(LimitException.class, refusal).getMessage().contains("1 MB"));
  }

  @Test
  void canBeCancelled() throws Exception {
    Path trace = write((HEAD + "b1 !\n".repeat(100_000)).getBytes(UTF_8));
    assertThrows(
        CancellationException.class,
        () ->
            SignalCensus.take(
                trace,
                (done, total) -> {
                  if (done > total / 2) {
                    throw new CancellationException();
                  }
                }));
  }

  private String refusal(String text) {
    return assertThrows(InputException.class, () -> census(text.getBytes(UTF_8))).getMessage();
  }

  private List<String> census(byte[] bytes) throws Exception {
    return SignalCensus.take(write(bytes), Progress.NONE).stream()
        .map(entry -> entry.signal().name() + " " + entry.signal().width() + " " + entry.changes())
        .toList();
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("t.vcd"), bytes);
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
