package org.beamstep.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;

/** An Eclipse installation on disk. */
record Eclipse(Path home) {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin/java");
  private static final String FEATURE = "org.beamstep.feature.feature.group";

  /** A copy of the trial Eclipse as it is built, without Beamstep. */
  static Eclipse plain(Path home) throws Exception {
    Finished.run(
            home.getParent(),
            Map.of(),
            "cp",
            "-R",
            launcherIn(Built.PRODUCTS).getParent().getParent(),
            home)
        .succeeded();
    return new Eclipse(home);
  }

  /** Runs p2's director on the site. */
  Finished p2(Path siteZip, String... request) throws Exception {
    List<String> arguments =
        new ArrayList<>(List.of("-consoleLog", "-application", "org.eclipse.equinox.p2.director"));
    arguments.addAll(List.of("-repository", "jar:" + siteZip.toUri() + "!/"));
    arguments.addAll(List.of(request));
    return start(List.of(), arguments.toArray());
  }

  void installBeamstep(Path siteZip) throws Exception {
    p2(siteZip, "-installIU", FEATURE).succeeded();
  }

  /** The director has no verb for it: an update is one request to remove and to add. */
  void updateBeamstep(Path siteZip) throws Exception {
    p2(siteZip, "-uninstallIU", FEATURE, "-installIU", FEATURE).succeeded();
  }

  /** The versions that Beamstep's bundles have here, without repeats. */
  List<String> beamstepVersions() throws IOException {
    return Files.readAllLines(bundleList()).stream()
        .filter(line -> line.startsWith("org.beamstep."))
        .map(line -> line.split(",")[1])
        .distinct()
        .toList();
  }

  /** Makes the next start run the probe. */
  void addProbe() throws IOException {
    try (JarFile jar = new JarFile(Built.PROBE.toFile())) {
      String version = jar.getManifest().getMainAttributes().getValue("Bundle-Version");
      String entry = "org.beamstep.probe," + version + "," + Built.PROBE.toUri() + ",4,false\n";
      Files.writeString(bundleList(), entry, StandardOpenOption.APPEND);
    }
  }

  Finished start(List<String> javaOptions, Object... arguments) throws Exception {
    List<Object> command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1"));
    command.addAll(javaOptions);
    command.addAll(List.of("-jar", launcherIn(home), "-nosplash"));
    command.addAll(List.of(arguments));
    return Finished.run(home, Map.of(), command.toArray());
  }

  private Path bundleList() {
    return home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
  }

  private static Path launcherIn(Path folder) throws IOException {
    try (var paths = Files.walk(folder)) {
      return paths
          .filter(
              path -> path.getFileName().toString().matches("org.eclipse.equinox.launcher_.*jar"))
          .findFirst()
          .orElseThrow();
    }
  }
}
