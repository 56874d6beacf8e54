package org.beamstep.sirius;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.beamstep.testing.Repo;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The viewpoint and saved diagrams as XML, since their metamodels come with Sirius. */
final class Xml {
  static final Path BUNDLE = Repo.root().resolve("bundles/org.beamstep.sirius");
  static final Element VIEWPOINT = read(BUNDLE.resolve("description/beamstep.odesign"));

  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='(.*)'\\]|\\.(\\d+))?");

  private Xml() {}

  static Element read(Path file) {
    File source = file.toFile();
    return assertDoesNotThrow(
        () ->
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(source)
                .getDocumentElement());
  }

  /** The elements with a tag, or with any for {@code *}, at any depth. */
  static List<Element> all(Element root, String tag) {
    NodeList found = root.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  static List<Element> children(Element parent, String tag) {
    return all(parent, tag).stream().filter(child -> child.getParentNode() == parent).toList();
  }

  /** The values that attributes with a matching name have, at any depth. */
  static List<String> values(Element root, String namePattern) {
    return all(root, "*").stream()
        .map(Element::getAttributes)
        .flatMap(map -> IntStream.range(0, map.getLength()).mapToObj(map::item))
        .filter(attribute -> attribute.getNodeName().matches(namePattern))
        .map(attribute -> attribute.getNodeValue())
        .toList();
  }

  /** Follows an EMF path into the viewpoint. */
  static Element resolve(String path) {
    Element at = VIEWPOINT;
    for (String segment : path.substring(2).split("/")) {
      Matcher step = STEP.matcher(segment);
      assertTrue(step.matches(), path);
      at =
          children(at, step.group(1)).stream()
              .filter(
                  child ->
                      step.group(2) == null
                          || child.getAttribute("name").equals(step.group(2).replace("%20", " ")))
              .skip(step.group(3) == null ? 0 : Integer.parseInt(step.group(3)))
              .findFirst()
              .orElseThrow(() -> new AssertionError("the viewpoint has no " + path));
    }
    return at;
  }
}
