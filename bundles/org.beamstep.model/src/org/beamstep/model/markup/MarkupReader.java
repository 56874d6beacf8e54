package org.beamstep.model.markup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.Limits;
import org.beamstep.base.Place;
import org.beamstep.base.Problem;
import org.beamstep.base.Suggestions;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.DisplayPackage;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Builds a model from text. What it does not understand it reports and keeps in the {@link Markup},
 * so that saving loses nothing.
 */
public final class MarkupReader {
  private static final int MOST_ELEMENTS = 10_000;
  private static final int MOST_PROBLEMS = 100;

  private final Path file;
  private final Cursor in;
  private final TagScanner scanner;
  private final List<Problem> problems;
  private int elements;

  private MarkupReader(String text, Path file, List<Problem> problems) {
    this.file = file;
    this.problems = problems;
    in = new Cursor(text, file);
    scanner = new TagScanner(in);
  }

  /**
   * Reads a whole configuration.
   *
   * @param problems receives those that reading can go on after
   * @throws InputException for one that it cannot
   */
  public static Adapter read(String text, Path file, List<Problem> problems) throws InputException {
    return new MarkupReader(text, file, problems).root();
  }

  private Adapter root() throws InputException {
    scanner.skipComments();
    if (in.atEnd() || scanner.seesText()) {
      throw in.error(
          (in.atEnd() ? "the file holds no configuration" : "this is not a display configuration")
              + "; one starts with <display:Adapter xmlns:display=\""
              + DisplayPackage.eNS_URI
              + "\">");
    }
    String lead = in.since(0);
    Markup markup = new Markup(file, scanner.startTag(), 0, lead);
    checkRoot(markup.tag);
    Adapter adapter = DisplayFactory.eINSTANCE.createAdapter();
    fill(adapter, markup);
    int end = in.offset();
    scanner.skipComments();
    if (!in.atEnd()) {
      throw in.error(
          "this stands after the end of the Adapter element; move it inside or remove it");
    }
    markup.tail = in.since(end);
    return adapter;
  }

  private void checkRoot(Tag tag) throws InputException {
    if (!"Adapter".equalsIgnoreCase(tag.localName())) {
      throw new InputException(
          place(tag),
          "the root element is "
              + Suggestions.quote(tag.name())
              + "; a display configuration's is display:Adapter");
    }
    int colon = tag.name().indexOf(':');
    String declaration = colon < 0 ? "xmlns" : "xmlns:" + tag.name().substring(0, colon);
    for (Attribute attribute : tag.attributes()) {
      if (attribute.name().equalsIgnoreCase(declaration)
          && !DisplayPackage.eNS_URI.equalsIgnoreCase(attribute.raw().strip())) {
        throw new InputException(
            place(attribute),
            "the namespace is "
                + Suggestions.quote(attribute.raw())
                + ", but this version reads "
                + DisplayPackage.eNS_URI
                + "; correct it, or update Beamstep if a later version saved the file");
      }
    }
  }

  private void fill(EObject element, Markup markup) throws InputException {
    element.eAdapters().add(markup);
    for (Attribute attribute : markup.tag.attributes()) {
      if (!isXmlsOwn(attribute.name())) {
        set(element, markup, attribute);
      }
    }
    if (!markup.tag.empty()) {
      children(element, markup);
      markup.endTag = scanner.endTag(markup.tag);
    }
  }

  /** XML tools add these. They say nothing about the adapter, and no address in them is opened. */
  private static boolean isXmlsOwn(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return "xmlns".equals(lower)
        || lower.startsWith("xmlns:")
        || "xmi:version".equals(lower)
        || "xmi:id".equals(lower)
        || "xsi:schemalocation".equals(lower);
  }

  private void set(EObject element, Markup markup, Attribute attribute) throws InputException {
    List<EAttribute> known = element.eClass().getEAllAttributes();
    Optional<EAttribute> found = XmlNames.find(known, attribute.name());
    Place place = place(attribute);
    if (found.isEmpty()) {
      report(
          markup,
          place,
          "unknown attribute "
              + Suggestions.quote(attribute.name())
              + " of "
              + markup.tag.localName()
              + hint(attribute.name(), known));
      return;
    }
    EAttribute feature = found.get();
    if (markup.settings.containsKey(feature)) {
      report(markup, place, feature.getName() + " is given twice; remove one");
      return;
    }
    try {
      element.eSet(feature, Values.parse(feature, Entities.expand(attribute.raw(), place), place));
    } catch (LimitException e) {
      throw e;
    } catch (InputException e) {
      report(markup, place, e.problems().get(0).message());
    }
    markup.settings.put(feature, new Markup.Setting(attribute, Values.snapshot(element, feature)));
  }

  private void children(EObject parent, Markup markup) throws InputException {
    int start = in.offset();
    List<String> comments = new ArrayList<>();
    for (comments.add(scanner.skipComments());
        !in.atEnd() && !in.sees("</");
        comments.add(scanner.skipComments())) {
      if (scanner.seesText()) {
        report(
            markup,
            in.place(),
            "stray text in "
                + markup.tag.localName()
                + "; values go in attributes, and notes in <!-- --> or description");
        scanner.skipText();
        continue;
      }
      int tagStart = in.offset();
      Tag tag = scanner.startTag();
      EReference feature = featureFor(parent, markup, tag);
      if (feature == null) {
        scanner.skipContent(tag);
        continue;
      }
      Markup child = new Markup(file, tag, ++elements, in.text().substring(start, tagStart));
      child.comments.addAll(comments);
      comments.clear();
      markup.children.add(child);
      fill(add(parent, feature, tag), child);
      child.tail = scanner.takeTrailingComment();
      child.comments.add(child.tail.strip());
      start = in.offset();
    }
    markup.closing = in.since(start);
    markup.comments.addAll(comments);
  }

  private @Nullable EReference featureFor(EObject parent, Markup markup, Tag tag)
      throws InputException {
    List<EReference> known = parent.eClass().getEAllReferences();
    Optional<EReference> found = XmlNames.find(known, tag.localName());
    if (found.isEmpty()) {
      String outer = markup.tag.localName();
      report(
          markup,
          place(tag),
          "unknown element "
              + Suggestions.quote(tag.name())
              + " in "
              + outer
              + (known.isEmpty()
                  ? ", which holds no elements; end its tag with />"
                  : hint(tag.localName(), known)));
      return null;
    }
    if (!found.get().isMany() && parent.eIsSet(found.get())) {
      report(
          markup,
          place(tag),
          "a second " + XmlNames.of(found.get()) + " element; merge it into the first");
      return null;
    }
    return found.get();
  }

  private EObject add(EObject parent, EReference feature, Tag tag) throws LimitException {
    if (elements > MOST_ELEMENTS) {
      boolean windows = feature == DisplayPackage.Literals.ADAPTER__WINDOWS;
      throw new LimitException(
          place(tag),
          "more than the limit of "
              + (windows ? Limits.WINDOWS + " windows" : MOST_ELEMENTS + " elements"));
    }
    EObject child = DisplayFactory.eINSTANCE.create(feature.getEReferenceType());
    if (feature.isMany()) {
      @SuppressWarnings("unchecked")
      InternalEList<EObject> siblings = (InternalEList<EObject>) parent.eGet(feature);
      siblings.addUnique(child);
    } else {
      parent.eSet(feature, child);
    }
    return child;
  }

  private static String hint(String name, List<? extends EStructuralFeature> known) {
    String hint = Suggestions.hint(name, XmlNames.of(known));
    return hint.isEmpty() ? "; use one of " + String.join(", ", XmlNames.of(known)) : hint;
  }

  private void report(Markup markup, Place place, String message) throws InputException {
    if (problems.size() >= MOST_PROBLEMS) {
      throw new InputException(
          place, "reading stops here after " + MOST_PROBLEMS + " errors; mend those first");
    }
    markup.damaged = true;
    problems.add(Problem.error(place, message));
  }

  private Place place(Tag tag) {
    return in.place(tag.line(), tag.column());
  }

  private Place place(Attribute attribute) {
    return in.place(attribute.line(), attribute.column());
  }
}
