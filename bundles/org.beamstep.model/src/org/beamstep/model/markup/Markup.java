package org.beamstep.model.markup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamstep.base.Place;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The text that an element was read from. It rides on the element as an EMF adapter, so it survives
 * moves, and a deletion that is undone.
 */
public final class Markup extends AdapterImpl {
  /** An attribute with the value that its feature had after reading. */
  record Setting(Attribute attribute, @Nullable Object value) {}

  final Path file;
  final Tag tag;

  /** The position among all elements of the file. */
  final int order;

  /** Blanks, comments and anything unknown between the previous element and this one. */
  final String lead;

  final Map<EAttribute, Setting> settings = new HashMap<>();
  final List<Markup> children = new ArrayList<>(0);

  /** The comments in the lead, the closing and the tail. */
  final List<String> comments = new ArrayList<>(0);

  /** What stands between the last child and the end tag. */
  String closing = "";

  String endTag = "";

  /** A comment on the same line; for the root, the rest of the file. */
  String tail = "";

  boolean damaged;

  Markup(Path file, Tag tag, int order, String lead) {
    this.file = file;
    this.tag = tag;
    this.order = order;
    this.lead = lead;
  }

  static @Nullable Markup of(EObject element) {
    for (Object adapter : element.eAdapters()) {
      if (adapter instanceof Markup markup) {
        return markup;
      }
    }
    return null;
  }

  /** The file that an element's configuration was read from. */
  public static Optional<Path> fileOf(EObject element) {
    Markup markup = of(EcoreUtil.getRootContainer(element));
    return markup == null ? Optional.empty() : Optional.of(markup.file);
  }

  /** Whether something in the element's text could not be read, so that its values mislead. */
  public static boolean isDamaged(EObject element) {
    Markup markup = of(element);
    return markup != null && markup.damaged;
  }

  /** Where a feature was read; failing that its element, or the nearest container that was. */
  public static Place placeOf(EObject element, @Nullable EStructuralFeature feature) {
    Markup markup = of(element);
    if (markup == null) {
      EObject container = element.eContainer();
      return container == null ? new Place("configuration", 1, 1) : placeOf(container, null);
    }
    Setting setting = markup.settings.get(feature);
    String file = markup.file.toString();
    return setting == null
        ? new Place(file, markup.tag.line(), markup.tag.column())
        : new Place(file, setting.attribute().line(), setting.attribute().column());
  }
}
