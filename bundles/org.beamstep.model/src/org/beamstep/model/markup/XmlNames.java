package org.beamstep.model.markup;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.ExtendedMetaData;

/** The names that the model's features have in a file. */
public final class XmlNames {
  private XmlNames() {}

  /** A list of children is named in the singular: {@code window} for {@code windows}. */
  public static String of(EStructuralFeature feature) {
    EAnnotation metadata = feature.getEAnnotation(ExtendedMetaData.ANNOTATION_URI);
    return metadata == null ? feature.getName() : metadata.getDetails().get("name");
  }

  static List<String> of(List<? extends EStructuralFeature> features) {
    return features.stream().map(feature -> of(feature)).toList();
  }

  /** The feature with a name in any letter case. */
  static <T extends EStructuralFeature> Optional<T> find(List<T> features, String name) {
    for (T feature : features) {
      if (of(feature).equalsIgnoreCase(name)) {
        return Optional.of(feature);
      }
    }
    return Optional.empty();
  }
}
