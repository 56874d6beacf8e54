package org.beamstep.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.DisplayResource;
import org.beamstep.sirius.services.ShapeImage;
import org.beamstep.testing.Repo;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;

/**
 * Only Sirius can open a saved diagram, but it opens only if all that it refers to is still there.
 */
class ReleasedDiagramsTest {
  static List<Path> diagramFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Repo.data("released"))) {
      return files.filter(file -> file.toString().endsWith(".aird")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("diagramFiles")
  void theViewpointStillHasEveryDescription(Path file) {
    String viewpoint = "platform:/plugin/org.beamstep.sirius/description/beamstep.odesign#";
    Set<String> used = new HashSet<>();
    for (String link : Xml.values(Xml.read(file), "href")) {
      if (link.startsWith("platform:/plugin/org.beamstep.")) {
        assertTrue(link.startsWith(viewpoint), link);
        used.add(Xml.resolve(link.substring(viewpoint.length())).getAttribute("name"));
      }
    }
    assertTrue(
        used.containsAll(
            List.of(
                "WindowLayout",
                "MemoryLayout",
                "WindowTable",
                "Window",
                "Memory",
                "RegionOnScreen")),
        used.toString());
  }

  @ParameterizedTest
  @MethodSource("diagramFiles")
  void everyTargetIsStillAPartOfItsType(Path file) {
    ResourceSet models = new ResourceSetImpl();
    models
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put(DisplayFiles.EXTENSION, new DisplayResource.Factory());
    List<Element> targets = Xml.all(Xml.read(file), "target");
    assertFalse(targets.isEmpty());
    for (Element target : targets) {
      URI link =
          URI.createURI(target.getAttribute("href"))
              .resolve(URI.createFileURI(file.toAbsolutePath().toString()));
      EObject part = models.getEObject(link, true);
      assertNotNull(part, link.toString());
      assertEquals(target.getAttribute("xmi:type"), "display:" + part.eClass().getName());
    }
  }

  @ParameterizedTest
  @MethodSource("diagramFiles")
  void everyImageCanStillBeDrawn(Path file) {
    List<String> paths = Xml.values(Xml.read(file), "workspacePath");
    assertFalse(paths.isEmpty());
    paths.forEach(path -> assertTrue(ShapeImage.svg(path).isPresent(), path));
  }

  @ParameterizedTest
  @MethodSource("diagramFiles")
  void theStandInUsesTheNamesThatSiriusSaved(Path file) {
    Map<String, Set<String>> saved = new HashMap<>();
    for (Element object : Xml.all(Xml.read(file), "*")) {
      String type =
          object.hasAttribute("xmi:type") ? object.getAttribute("xmi:type") : object.getTagName();
      Set<String> features =
          saved.computeIfAbsent(type.replaceFirst(".*:", ""), key -> new HashSet<>());
      for (int i = 0; i < object.getAttributes().getLength(); i++) {
        features.add(object.getAttributes().item(i).getNodeName());
      }
      Xml.children(object, "*").forEach(child -> features.add(child.getTagName()));
    }
    for (EClassifier classifier : StandIn.TYPES.getEClassifiers()) {
      // A description is in the viewpoint, not in this file.
      if (classifier instanceof EClass type && !type.getName().equals("Description")) {
        type.getEStructuralFeatures()
            .forEach(
                feature ->
                    assertTrue(
                        saved.get(type.getName()).contains(feature.getName()),
                        type.getName() + "." + feature.getName()));
      }
    }
  }
}
