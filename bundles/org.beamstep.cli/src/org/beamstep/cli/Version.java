package org.beamstep.cli;

/** The product's version. A test holds it against the manifest's. */
public final class Version {
  public static final String NUMBER = "0.1.0";

  private Version() {}
}
