package org.beamstep.sim;

import java.util.HashMap;
import java.util.Map;
import org.beamstep.base.Picture;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.buffer.DisplayBuffer;
import org.beamstep.sim.script.Script;

/** Everything that a run needs, as plain data. It is safe to share between machines and threads. */
public final class Program {
  private final AdapterSpec spec;
  private final Script script;
  private final byte[] glyphs;
  private final char[] contents;
  private final ImageColors images;
  private final Map<String, Integer> windowByName = new HashMap<>();

  /**
   * Takes a valid configuration and a script in which {@link ScriptChecker} finds no error.
   *
   * @param glyphs the font, {@code cellHeight} bytes a glyph; empty without one
   * @param contents the first cells of the virtual screen at reset; the rest are 0
   * @param images by the names that the script gives them
   */
  public Program(
      AdapterSpec spec,
      Script script,
      byte[] glyphs,
      char[] contents,
      Map<String, Picture> images) {
    this.spec = spec;
    this.script = script;
    this.glyphs = glyphs;
    this.contents = contents;
    this.images = new ImageColors(images);
    for (int i = 0; i < spec.windows().size(); i++) {
      windowByName.put(spec.windows().get(i).name(), i);
    }
  }

  /** A program that needs no other files. */
  public Program(AdapterSpec spec, Script script) {
    this(spec, script, new byte[0], new char[0], Map.of());
  }

  public AdapterSpec spec() {
    return spec;
  }

  public Script script() {
    return script;
  }

  /** Not a copy. */
  public byte[] glyphs() {
    return glyphs;
  }

  /** A window's number, which is its place in the file; -1 if there is no such window. */
  public int window(String name) {
    return windowByName.getOrDefault(name, -1);
  }

  /** The name of the window with a number; empty for -1. */
  public String windowName(int window) {
    return window < 0 ? "" : spec.windows().get(window).name();
  }

  ImageColors images() {
    return images;
  }

  DisplayBuffer bufferAtReset() {
    DisplayBuffer buffer = new DisplayBuffer(spec.buffer(), spec.color().cellBits());
    int width = spec.buffer().width();
    for (int address = 0; address < contents.length; address++) {
      buffer.virtualScreen().set(address, contents[address]);
    }
    for (int address = 0; address < contents.length; address += width) {
      buffer.mirror(0, address / width, width);
    }
    return buffer;
  }
}
