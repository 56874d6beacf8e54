package org.beamstep.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./beamstep} in a copy of the sources that has never been built. */
class LauncherTest {
  @TempDir private static Path folder;
  private static Path checkout;
  private static Path launcher;

  @BeforeAll
  static void copySources() throws Exception {
    checkout = folder.resolve("my checkout \u00e9");
    launcher = checkout.resolve("beamstep");
    String names =
        Finished.run(
                Built.CHECKOUT,
                Map.of(),
                "git",
                "ls-files",
                "-z",
                "--cached",
                "--others",
                "--exclude-standard")
            .succeeded()
            .out();
    for (String name : names.split("\0")) {
      if (Files.exists(Built.CHECKOUT.resolve(name))) {
        Files.createDirectories(checkout.resolve(name).getParent());
        Files.copy(
            Built.CHECKOUT.resolve(name),
            checkout.resolve(name),
            StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
  }

  @Test
  void namesTheCommandLineWhenThereIsNoDisplay() throws Exception {
    Finished start =
        Finished.run(folder, Map.of("DISPLAY", "", "WAYLAND_DISPLAY", ""), launcher, "ide");
    assertEquals(2, start.status());
    assertTrue(
        start.err().contains("no display") && start.err().contains("./beamstep run"), start.err());
  }

  @Test
  void buildsTheCommandLineOnceAndKeepsStandardOutputClean() throws Exception {
    Object[] command = {launcher, "run", Built.conformance("tearing.display"), "--json"};
    Finished first = Finished.run(folder, Map.of("LC_ALL", "C"), command);
    first.printedSummaryOf("tearing");
    assertTrue(first.err().contains("building"), first.err());

    Finished second = Finished.run(folder, Map.of(), command);
    second.printedSummaryOf("tearing");
    assertEquals("", second.err());
  }

  @Test
  void opensEclipseAndUpdatesItOnlyAfterAChange() throws Exception {
    Path report = folder.resolve("report");
    Path workspace = checkout.resolve("workspace");
    Eclipse trial = new Eclipse(checkout.resolve(".beamstep/eclipse"));
    // This option ends Eclipse before its workbench opens.
    Finished.run(folder, Map.of(), launcher, "ide", "-initialize").succeeded();
    List<String> older = trial.beamstepVersions();

    Files.writeString(
        checkout.resolve("docs/install.md"), "\nChanged.\n", StandardOpenOption.APPEND);
    Finished.run(folder, Map.of(), launcher, "ide", "-initialize").succeeded();
    assertNewer(older, trial.beamstepVersions());

    trial.addProbe();
    Map<String, String> probing = Map.of("BEAMSTEP_JAVA_OPTS", "-Dprobe.report=" + report);
    assertFalse(
        Finished.run(folder, probing, launcher, "ide").succeeded().err().contains("building"));
    ProbeReport.assertUsable(report, workspace);

    Path edited =
        Files.writeString(workspace.resolve("examples/four-windows.scan"), "init // mine\n");
    Finished.run(folder, probing, launcher, "ide").succeeded();
    assertEquals("init // mine\n", Files.readString(edited));

    updatesAUsersOwnEclipse();
  }

  /** Called from above, where a build newer than this checkout's is at hand. */
  private static void updatesAUsersOwnEclipse() throws Exception {
    Eclipse eclipse = Eclipse.plain(folder.resolve("eclipse"));
    eclipse.installBeamstep(Built.siteZip(Built.CHECKOUT));
    List<String> older = eclipse.beamstepVersions();
    eclipse.updateBeamstep(Built.siteZip(checkout));
    assertNewer(older, eclipse.beamstepVersions());
  }

  private static void assertNewer(List<String> before, List<String> after) {
    assertEquals(1, after.size(), "Every bundle is of one build: " + after);
    assertTrue(after.get(0).compareTo(before.get(0)) > 0, after + " is not newer than " + before);
  }
}
