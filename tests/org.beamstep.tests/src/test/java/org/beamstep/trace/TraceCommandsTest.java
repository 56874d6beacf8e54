package org.beamstep.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.beamstep.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceCommandsTest {
  @TempDir Path folder;
  private Rig rig;
  private String display;

  @BeforeEach
  void setUp() throws Exception {
    rig = new Rig(folder, Rig.program(folder, Rig.TIMING, ""), 2);
    display = folder.resolve("rig.display").toString();
  }

  @Test
  void signals() throws Exception {
    var signals = Cli.run("signals", dump(), "--json").json().getAsJsonArray("signals");
    assertEquals(
        List.of("tb.vsync", "1", "5"),
        values(signals.get(2).getAsJsonObject(), "name width changes"));
    assertTrue(Cli.run("signals", dump()).out().contains("5  tb.vsync"));
  }

  @Test
  void measure() throws Exception {
    JsonObject json =
        Cli.run("measure", dump(), "--json", "--png", folder.resolve("f%d.png").toString()).json();
    assertEquals(
        List.of("25000000 16 2 4 2 12 2 2 2 false false".split(" ")),
        values(
            json,
            "pixelClockHz hActive hFront hSync hBack vActive vFront vSync vBack hSyncPositive vSyncPositive"));
    assertEquals(
        Cli.run("run", display, "--json", "--png", folder.resolve("run.png").toString())
            .json()
            .get("frameCrcs"),
        json.get("frameCrcs"));
    assertTrue(
        Cli.run("measure", dump(), "--png", folder.resolve("last.png").toString())
            .out()
            .contains("Pins: clk=tb.clk"));
    for (String name : List.of("f1.png", "last.png")) {
      assertEquals(-1, Files.mismatch(folder.resolve("run.png"), folder.resolve(name)));
    }
    assertEquals(2, Cli.run("measure", dump(), "--png", dump()).status());
  }

  @Test
  void compare() throws Exception {
    assertEquals(0, Cli.run("compare", display, dump()).status());
    rig.delay(1, "hsync").set("red", Rig.FRAME + 1, 0);
    var result = Cli.run("compare", display, dump(), "--json");
    assertEquals(1, result.status());
    assertFalse(result.json().get("match").getAsBoolean());
    var findings = result.json().getAsJsonArray("findings");
    assertEquals(
        List.of("hsync", "shift", "1"),
        values(findings.get(0).getAsJsonObject(), "signal kind clocks"));
    assertEquals(
        List.of("rgb", "value", "1", "0", "#FFFFFF", "#00FFFF"),
        values(findings.get(1).getAsJsonObject(), "signal kind x y expected actual"));
  }

  @Test
  void mapTakesSeveralChoicesAnywhere() throws Exception {
    rig.add("a", 1, clock -> rig.at("hsync", clock))
        .add("c", 1, clock -> rig.at("vsync", clock))
        .drop("hsync", "vsync");
    assertEquals(
        0, Cli.run("compare", "--map", "hsync=tb.a", "vsync=tb.c", display, dump()).status());
    assertEquals(
        0, Cli.run("compare", display, dump(), "--map", "hsync=a", "--map=vsync=c").status());
    assertEquals(0, Cli.run("compare", display, dump(), "--map", "hsync=a,vsync=c").status());
    assertEquals(2, Cli.run("compare", display, dump()).status());
    assertEquals(2, Cli.run("compare", display, dump(), "--map").status());
  }

  @Test
  void timeThatRunsBackwardsIsUnusable() throws Exception {
    Path trace = Files.writeString(rig.dump(), "#7\n", StandardOpenOption.APPEND);
    var result = Cli.run("compare", display, trace.toString());
    assertEquals(2, result.status());
    assertTrue(
        result
            .err()
            .startsWith(trace + ":" + Files.readAllLines(trace).size() + ":1: time runs backwards"),
        result.err());
  }

  private String dump() throws Exception {
    return rig.dump().toString();
  }

  private static List<String> values(JsonObject json, String keys) {
    return Stream.of(keys.split(" ")).map(key -> json.get(key).getAsString()).toList();
  }
}
