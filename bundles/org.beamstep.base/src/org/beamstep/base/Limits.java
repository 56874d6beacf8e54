package org.beamstep.base;

/**
 * The largest inputs that are accepted. Anything above is refused with a {@link LimitException}.
 */
public final class Limits {
  /** Active dots across, and active lines. */
  public static final int ACTIVE_DOTS = 8192;

  /** Cells of the virtual screen, and of all refresh memories together. */
  public static final int CELLS = 64 << 20;

  public static final int WINDOWS = 256;
  public static final int LANES = 64;
  public static final int CONFIGURATION_BYTES = 16 << 20;
  public static final int SCRIPT_BYTES = 64 << 20;
  public static final int REPEAT_DEPTH = 64;
  public static final int VCD_TOKEN_BYTES = 1 << 20;

  private Limits() {}
}
