package org.beamstep.model.ops;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Memory;
import org.beamstep.model.display.NamedElement;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Window;

/** Names of windows, memories and regions. */
public final class Names {
  private Names() {}

  /**
   * The wanted name if no sibling has it, else the first free one with another number at its end.
   */
  public static String free(String wanted, List<? extends NamedElement> siblings) {
    Set<String> taken = new HashSet<>();
    siblings.forEach(sibling -> taken.add(Objects.toString(sibling.getName(), "")));
    int stem = wanted.length();
    while (stem > 0 && Character.isDigit(wanted.charAt(stem - 1))) {
      stem--;
    }
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted.substring(0, stem) + number;
    }
    return name;
  }

  /** Ignores a blank name, and numbers one that is taken. */
  public static void rename(NamedElement element, String name) {
    if (!name.isBlank() && !name.strip().equals(element.getName())) {
      Adapter adapter = Parts.adapterOf(element);
      List<NamedElement> others = new ArrayList<>();
      if (element instanceof Window) {
        others.addAll(adapter.getWindows());
      } else if (element instanceof Memory) {
        others.addAll(Parts.memories(adapter));
      } else if (element instanceof Region) {
        others.addAll(Parts.regions(adapter));
      }
      others.remove(element);
      element.setName(free(name.strip(), others));
    }
  }
}
