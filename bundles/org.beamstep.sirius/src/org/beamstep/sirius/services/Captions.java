package org.beamstep.sirius.services;

import java.util.List;
import org.beamstep.base.Rect;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Element;
import org.beamstep.model.display.NamedElement;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Window;
import org.beamstep.model.edit.ElementLabels;
import org.beamstep.model.validation.Finding;

/** Services: the texts of boxes and of the table. */
public final class Captions {
  public String caption(NamedElement part) {
    return part instanceof Region ? Parts.name(part) : new ElementLabels().getText(part);
  }

  public String screenCaption(Adapter adapter) {
    Rect screen = Sizes.screen(adapter);
    Rect viewport = Sizes.viewport(adapter);
    return screen.equals(viewport)
        ? "Screen " + size(screen)
        : "Virtual screen " + size(screen) + ", viewport " + size(viewport);
  }

  /** The head of a window's line in the table. */
  public String priority(Window window) {
    List<Window> windows = Parts.adapterOf(window).getWindows();
    int priority = windows.indexOf(window) + 1;
    return "Priority " + priority + (priority == windows.size() ? " (top)" : "");
  }

  /** An attribute's value, as it would be typed. */
  public String text(Element element, String attribute) {
    return Field.named(element, attribute).text();
  }

  /** The messages about a part, on one line. */
  public String problemText(Element element) {
    return String.join(" ", Checks.about(element).stream().map(Finding::message).toList());
  }

  private static String size(Rect cells) {
    return cells.width() + " x " + cells.height();
  }
}
