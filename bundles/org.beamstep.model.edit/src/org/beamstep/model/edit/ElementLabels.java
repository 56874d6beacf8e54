package org.beamstep.model.edit;

import java.util.Locale;
import java.util.Objects;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Buffer;
import org.beamstep.model.display.CharacterFont;
import org.beamstep.model.display.ColorStage;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.NamedElement;
import org.beamstep.model.display.PaletteEntry;
import org.beamstep.model.display.Panel;
import org.beamstep.model.display.Ratio;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Timing;
import org.beamstep.model.display.Window;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemLabelProvider;

/** One line that tells an element from its siblings, and an icon for its kind. */
public final class ElementLabels extends AdapterImpl implements IItemLabelProvider {
  @Override
  public String getText(Object element) {
    if (element instanceof Window window) {
      return Parts.name(window) + " [" + window.getMin() + ".." + window.getMax() + "]";
    } else if (element instanceof Region region) {
      return Parts.name(region)
          + " ("
          + size(Sizes.bounds(region))
          + " at "
          + region.getX()
          + ","
          + region.getY()
          + ")";
    } else if (element instanceof Memory memory) {
      return Parts.name(memory) + " (" + size(Sizes.bounds(memory)) + ")";
    } else if (element instanceof NamedElement named) {
      return Parts.name(named);
    } else if (element instanceof PaletteEntry entry) {
      return entry.getIndex() + ": " + Objects.toString(entry.getRgb(), "no color");
    } else if (element instanceof Ratio ratio) {
      return (ratio.isSetContent() ? ratio.getContent().getLiteral() : "any content")
          + ", "
          + (ratio.getFlag() == null ? "any flag" : "flag " + ratio.getFlag())
          + ": M "
          + ratio.getRefreshLines()
          + ", N "
          + ratio.getRewriteLines();
    }
    return stage(element);
  }

  /** The icon's location. */
  @Override
  public URI getImage(Object element) {
    String kind =
        element instanceof Window window && window.getShape() != Shape.RECTANGLE
            ? window.getShape().getLiteral()
            : ((EObject) element).eClass().getName().toLowerCase(Locale.ROOT);
    return URI.createPlatformPluginURI("org.beamstep.model.edit/icons/" + kind + ".png", false);
  }

  private static String stage(Object element) {
    if (element instanceof Timing timing) {
      return "Timing " + timing.getHActive() + " x " + timing.getVActive();
    } else if (element instanceof Buffer buffer) {
      return buffer.eContainer() instanceof Adapter adapter
          ? "Buffer " + size(Sizes.screen(adapter))
          : "Buffer";
    } else if (element instanceof ColorStage color) {
      return "Color " + color.getMode() + ", " + color.getDacBits() + "-bit DACs";
    } else if (element instanceof CharacterFont font) {
      return ("Font " + Objects.toString(font.getFile(), "")).strip();
    }
    return element instanceof Panel panel
        ? "Panel M " + panel.getRefreshLines() + ", N " + panel.getRewriteLines()
        : "";
  }

  private static String size(Rect rect) {
    return rect.width() + " x " + rect.height();
  }
}
