package org.beamstep.model.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.NamedElement;
import org.beamstep.model.display.PaletteEntry;
import org.beamstep.model.display.Region;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Finds the parts of a configuration, some of which may be absent. */
public final class Parts {
  private Parts() {}

  /** The configuration that an element is part of. */
  public static Adapter adapterOf(EObject element) {
    return (Adapter) EcoreUtil.getRootContainer(element);
  }

  public static List<Memory> memories(Adapter adapter) {
    return adapter.getBuffer() == null ? List.of() : adapter.getBuffer().getMemories();
  }

  /** The regions of all memories, in file order. */
  public static List<Region> regions(Adapter adapter) {
    List<Region> regions = new ArrayList<>();
    for (Memory memory : memories(adapter)) {
      regions.addAll(memory.getRegions());
    }
    return regions;
  }

  public static List<PaletteEntry> entries(Adapter adapter) {
    return adapter.getColor() == null ? List.of() : adapter.getColor().getEntries();
  }

  /** An element's name; for one without, its kind and its number in the file: {@code region2}. */
  public static String name(NamedElement element) {
    String name = element.getName();
    if (name != null && !name.isBlank()) {
      return name;
    }
    String kind = element.eClass().getName().toLowerCase(Locale.ROOT);
    EObject container = element.eContainer();
    if (container == null) {
      return kind;
    }
    boolean attached = EcoreUtil.getRootContainer(element) instanceof Adapter;
    List<?> siblings =
        element instanceof Region && attached
            ? regions(adapterOf(element))
            : (List<?>) container.eGet(element.eContainmentFeature());
    return kind + (siblings.indexOf(element) + 1);
  }
}
