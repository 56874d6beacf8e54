package org.beamstep.model.spec;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A whole adapter.
 *
 * @param windows lowest priority first, and never empty
 */
public record AdapterSpec(
    String name,
    TimingSpec timing,
    BufferSpec buffer,
    ColorSpec color,
    @Nullable FontSpec font,
    List<WindowSpec> windows,
    @Nullable PanelSpec panel) {

  /** The largest value that a cell holds. */
  public int maxValue() {
    return (1 << color.cellBits()) - 1;
  }

  /** The window whose range holds a stored value. */
  public Optional<WindowSpec> owner(int value) {
    return windows.stream().filter(window -> window.owns(value)).findFirst();
  }
}
