package org.beamstep.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UpdateSiteTest {
  private static final Path SITE = Built.siteZip(Built.CHECKOUT);

  @TempDir private Path folder;
  private Eclipse eclipse;

  @BeforeEach
  void copyEclipse() throws Exception {
    eclipse = Eclipse.plain(folder.resolve("my eclipse"));
    assertEquals(List.of(), eclipse.beamstepVersions());
  }

  @Test
  void theInstalledFeatureDebugsAnExampleWithoutSirius() throws Exception {
    eclipse.installBeamstep(SITE);
    eclipse.addProbe();
    Path report = folder.resolve("report");
    Path workspace = folder.resolve("workspace");
    eclipse
        .start(
            List.of("-Dbeamstep.trial=true", "-Dprobe.report=" + report),
            "-data",
            workspace,
            "-pluginCustomization",
            Built.CHECKOUT.resolve("releng/trial-preferences.ini"))
        .succeeded();
    ProbeReport.assertUsable(report, workspace);
  }

  @Test
  void theDiagramFeatureIsOnTheSiteAndAsksForSirius() throws Exception {
    Finished refusal = eclipse.p2(SITE, "-installIU", "org.beamstep.sirius.feature.feature.group");
    assertTrue(
        (refusal.out() + refusal.err()).contains("org.eclipse.sirius.runtime"), refusal.toString());
    assertEquals(List.of(), eclipse.beamstepVersions());
  }
}
