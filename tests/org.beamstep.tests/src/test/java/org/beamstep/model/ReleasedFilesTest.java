package org.beamstep.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.beamstep.model.markup.Values;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.testing.Cli;
import org.beamstep.testing.Repo;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;

class ReleasedFilesTest {
  static List<Path> configurations() throws IOException {
    try (Stream<Path> files = Files.walk(Repo.data("released"))) {
      return files.filter(file -> file.toString().endsWith(".display")).sorted().toList();
    }
  }

  /** The JDK's parser says what the file holds, so nothing can be skipped unnoticed. */
  @ParameterizedTest
  @MethodSource("configurations")
  void everyValueArrivesInTheModel(Path file) throws Exception {
    ParsedDisplay parsed = DisplayFiles.read(file);
    assertEquals(List.of(), parsed.problems());
    List<EObject> elements = new ArrayList<>();
    EcoreUtil.<EObject>getAllContents(List.of(parsed.adapter())).forEachRemaining(elements::add);
    NodeList tags =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagName("*");
    assertEquals(tags.getLength(), elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Element tag = (Element) tags.item(i);
      tag.removeAttribute("xmlns:display");
      NamedNodeMap attributes = tag.getAttributes();
      for (int a = 0; a < attributes.getLength(); a++) {
        EObject element = elements.get(i);
        Object value =
            element.eGet(element.eClass().getEStructuralFeature(attributes.item(a).getNodeName()));
        assertEquals(attributes.item(a).getNodeValue(), Values.format(value, ""));
      }
    }
    assertArrayEquals(Files.readAllBytes(file), DisplayFiles.toBytes(parsed.adapter()));
  }

  @ParameterizedTest
  @MethodSource("configurations")
  void itsScriptGivesWhatItGaveThen(Path file) throws Exception {
    Cli run = Cli.run("run", file, "--json");
    assertEquals(0, run.status(), run.err());
    JsonObject then =
        JsonParser.parseString(
                Files.readString(Path.of(file.toString().replaceFirst("display$", "json"))))
            .getAsJsonObject();
    for (String key :
        List.of(
            "clocks",
            "written",
            "protected",
            "escapes",
            "bufferCrc",
            "frameCrcs",
            "memory",
            "startAddress",
            "penAddress",
            "droppedLines")) {
      assertEquals(then.get(key), run.json().get(key), key);
    }
  }
}
