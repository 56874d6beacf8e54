package org.beamstep.model.markup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Writes an element's attributes: those that were read in their order and spelling, then new ones.
 */
final class AttributeWriter {
  /** These read better written out, even where they are 0. */
  private static final Set<String> ALWAYS =
      Set.of("x", "y", "min", "max", "index", "memoryX", "memoryY", "rewriteLines");

  private AttributeWriter() {}

  static void write(EObject element, @Nullable Markup markup, StringBuilder out) {
    List<EAttribute> fresh = new ArrayList<>(element.eClass().getEAllAttributes());
    // The description is declared first, and is the one long value.
    Collections.rotate(fresh, -1);
    if (markup != null) {
      Map<Attribute, String> changed = new HashMap<>();
      markup.settings.forEach(
          (feature, setting) -> changed.put(setting.attribute(), text(element, feature, setting)));
      for (Attribute attribute : markup.tag.attributes()) {
        out.append(changed.getOrDefault(attribute, attribute.text()));
      }
      fresh.removeAll(markup.settings.keySet());
    }
    for (EAttribute feature : fresh) {
      if (element.eIsSet(feature) || markup == null && ALWAYS.contains(feature.getName())) {
        String value = Entities.escape(Values.format(element.eGet(feature), ""));
        out.append(' ').append(feature.getName()).append("=\"").append(value).append('"');
      }
    }
  }

  private static String text(EObject element, EAttribute feature, Markup.Setting setting) {
    Attribute attribute = setting.attribute();
    Object value = Values.snapshot(element, feature);
    if (Objects.equals(value, setting.value())) {
      return attribute.text();
    }
    if (value == null || value instanceof List<?> list && list.isEmpty()) {
      return "";
    }
    return attribute.text(Entities.escape(Values.format(value, attribute.raw())));
  }
}
