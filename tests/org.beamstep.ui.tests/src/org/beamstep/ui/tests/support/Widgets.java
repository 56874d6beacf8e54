package org.beamstep.ui.tests.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Finds controls the way a user does: by kind and by what they say. */
public final class Widgets {
  private Widgets() {}

  /** Every control of the type at or below the root, hidden ones included. */
  public static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        found.addAll(all(child, type));
      }
    }
    return found;
  }

  /** Waits for the first visible control of the type. */
  public static <T extends Control> T find(Control root, Class<T> type) {
    return find(root, type, control -> true);
  }

  public static <T extends Control> T find(Control root, Class<T> type, Predicate<T> test) {
    return Wait.forValue(
        "a visible " + type.getSimpleName(),
        () ->
            all(root, type).stream()
                .filter(Control::isVisible)
                .filter(test)
                .findFirst()
                .orElse(null));
  }

  public static Button button(Control root, String text) {
    return find(root, Button.class, button -> says(button.getText(), text));
  }

  /** The control that follows the label, such as the text field after "File name:". */
  public static <T extends Control> T labelled(Control root, String text, Class<T> type) {
    Label label = find(root, Label.class, candidate -> says(candidate.getText(), text));
    return Arrays.stream(label.getParent().getChildren())
        .dropWhile(sibling -> sibling != label)
        .skip(1)
        .flatMap(sibling -> all(sibling, type).stream())
        .findFirst()
        .orElseThrow();
  }

  private static boolean says(String withMnemonic, String text) {
    return withMnemonic.replace("&", "").equals(text);
  }
}
