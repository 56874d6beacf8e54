package org.beamstep.editor.document;

import java.util.Objects;
import java.util.Optional;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.NamedElement;
import org.beamstep.model.display.Window;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** Remembers an element in a way that outlasts its model, which every change replaces. */
final class Selection {
  private @Nullable String path;
  private String name = "";
  private int choices;

  /** Returns whether it is another one. */
  boolean set(Optional<? extends EObject> chosen) {
    EObject element = chosen.isPresent() ? chosen.get() : null;
    String before = path;
    path = element == null ? null : EcoreUtil.getRelativeURIFragmentPath(null, element);
    name = element instanceof NamedElement named ? Objects.toString(named.getName(), "") : "";
    choices++;
    return !Objects.equals(before, path);
  }

  /** How often it was set. */
  int choices() {
    return choices;
  }

  /** Goes by the name where it can: undoing a raise changes a window's place. */
  Optional<EObject> find(Adapter adapter) {
    String wanted = path;
    if (wanted == null) {
      return Optional.empty();
    }
    EObject placed = wanted.isEmpty() ? adapter : EcoreUtil.getEObject(adapter, wanted);
    if (placed instanceof Window window && !name.isEmpty() && !name.equals(window.getName())) {
      placed =
          adapter.getWindows().stream()
              .filter(other -> name.equals(other.getName()))
              .findFirst()
              .orElse(window);
    }
    return Optional.ofNullable(placed);
  }
}
