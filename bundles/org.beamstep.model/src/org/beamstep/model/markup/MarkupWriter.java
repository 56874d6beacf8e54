package org.beamstep.model.markup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayPackage;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Turns a model into text. Whatever has not changed since it was read comes out as it went in, and
 * no comment is dropped: those of a deleted element stay where it stood.
 */
public final class MarkupWriter {
  private static final String INDENT = "  ";

  /** A child, or the text of one that is gone, and the place in the old text that it takes. */
  private record Slot(int order, @Nullable EObject child, @Nullable Markup gone) {}

  private final StringBuilder out = new StringBuilder();
  private final Set<Markup> present = new HashSet<>();
  private final String newline;

  private MarkupWriter(Adapter adapter) {
    adapter
        .eAllContents()
        .forEachRemaining(
            element -> {
              Markup markup = Markup.of(element);
              if (markup != null) {
                present.add(markup);
              }
            });
    Markup root = Markup.of(adapter);
    String sample = root == null ? "" : root.lead + root.closing + root.tail;
    newline = sample.contains("\r\n") ? "\r\n" : sample.contains("\r") ? "\r" : "\n";
  }

  public static String write(Adapter adapter) {
    MarkupWriter writer = new MarkupWriter(adapter);
    if (Markup.of(adapter) == null) {
      writer.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
      writer.element(adapter, "display:Adapter", "");
      return writer.out.append('\n').toString();
    }
    writer.element(adapter, "", "");
    return writer.out.toString();
  }

  private void element(EObject element, String newName, String newIndent) {
    Markup markup = Markup.of(element);
    String name = markup == null ? newName : markup.tag.name();
    String indent = markup == null ? newIndent : indentOf(markup, newIndent);
    out.append(markup == null ? newline + indent : markup.lead).append('<').append(name);
    if (markup == null && element instanceof Adapter) {
      out.append(" xmlns:display=\"" + DisplayPackage.eNS_URI + "\"");
    }
    AttributeWriter.write(element, markup, out);
    out.append(markup == null ? "" : markup.tag.padding());
    List<Slot> slots = slots(element, markup);
    if (markup != null && !markup.tag.empty()) {
      content(
          slots,
          markup.children.isEmpty()
              ? indent + INDENT
              : indentOf(markup.children.get(0), indent + INDENT));
      out.append(markup.closing).append(markup.endTag);
    } else if (slots.isEmpty()) {
      out.append("/>");
    } else {
      content(slots, indent + INDENT);
      out.append(newline).append(indent).append("</").append(name).append('>');
    }
    out.append(markup == null ? "" : markup.tail);
  }

  private void content(List<Slot> slots, String indent) {
    out.append('>');
    for (Slot slot : slots) {
      EObject child = slot.child();
      Markup gone = slot.gone();
      if (child != null) {
        element(child, XmlNames.of(child.eContainmentFeature()), indent);
      } else if (gone != null) {
        comments(gone, indent);
      }
    }
  }

  private void comments(Markup gone, String indent) {
    if (present.contains(gone)) {
      return;
    }
    for (String comment : gone.comments) {
      if (!comment.isEmpty()) {
        out.append(newline).append(indent).append(comment);
      }
    }
    gone.children.forEach(child -> comments(child, indent));
  }

  /**
   * The children of each list share out, in their present order, the places that the list had. A
   * new child follows the one before it.
   */
  private List<Slot> slots(EObject element, @Nullable Markup markup) {
    Set<Markup> own = markup == null ? Set.of() : new LinkedHashSet<>(markup.children);
    List<Slot> slots = new ArrayList<>();
    int order = 0;
    for (EReference feature : element.eClass().getEAllReferences()) {
      List<EObject> children =
          element.eContents().stream()
              .filter(child -> child.eContainmentFeature() == feature)
              .toList();
      PriorityQueue<Integer> places = new PriorityQueue<>();
      for (EObject child : children) {
        Markup read = Markup.of(child);
        if (read != null && own.contains(read)) {
          places.add(read.order);
        }
      }
      order = places.isEmpty() ? order : places.element();
      for (EObject child : children) {
        Markup read = Markup.of(child);
        order = read != null && own.contains(read) ? places.remove() : order;
        slots.add(new Slot(order, child, null));
      }
    }
    own.stream()
        .filter(child -> !present.contains(child))
        .forEach(gone -> slots.add(new Slot(gone.order, null, gone)));
    slots.sort(Comparator.comparingInt(Slot::order));
    return slots;
  }

  private static String indentOf(Markup markup, String otherwise) {
    int lineEnd = Math.max(markup.lead.lastIndexOf('\n'), markup.lead.lastIndexOf('\r'));
    String last = markup.lead.substring(lineEnd + 1);
    return lineEnd >= 0 && last.isBlank() ? last : otherwise;
  }
}
