package org.beamstep.release;

import java.nio.file.Path;

/** Where the build of this checkout leaves its products. */
final class Built {
  static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
  static final Path COMMAND_LINE_ZIP =
      CHECKOUT.resolve("releng/command-line/target/beamstep-cli.zip");
  static final Path PRODUCTS = CHECKOUT.resolve("releng/org.beamstep.trial/target/products");
  static final Path PROBE = Path.of(System.getProperty("probe.jar"));

  private Built() {}

  static Path siteZip(Path checkout) {
    return checkout.resolve("releng/org.beamstep.site/target/beamstep-site.zip");
  }

  static Path conformance(String file) {
    return CHECKOUT.resolve("tests/data/conformance").resolve(file);
  }
}
