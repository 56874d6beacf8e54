package org.beamstep.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Window;
import org.beamstep.model.ops.MemoryOps;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.DisplayResource;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SavingTest {
  private static final String TEXT =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- head -->
      <display:Adapter xmlns:display="urn:beamstep:display:1">
        <!-- the back -->
        <window max="0x0F" name='a' width="8"   height="8"/> <!-- wide -->
        <timing hActive="8" vActive="8" pixelClockHz="100"/>
        <window name="b" width="2" height="2" min="16" max="17"/>
        <buffer/>
      </display:Adapter>
      """;

  private final Adapter adapter = DisplayFiles.parse(TEXT, Displays.FILE).adapter();
  private final Window first = adapter.getWindows().get(0);

  @ParameterizedTest
  @MethodSource("org.beamstep.model.Displays#conformanceFiles")
  void anUnchangedFileIsSavedByteForByte(Path file) throws Exception {
    assertArrayEquals(Files.readAllBytes(file), DisplayFiles.toBytes(DisplayFiles.load(file)));
  }

  @ParameterizedTest
  @MethodSource("org.beamstep.model.Displays#conformanceFiles")
  void aModelWithoutTextKeepsEveryValue(Path file) throws Exception {
    Adapter read = DisplayFiles.load(file);
    assertTrue(
        EcoreUtil.equals(
            read, DisplayFiles.parse(DisplayFiles.toText(EcoreUtil.copy(read)), file).valid()));
  }

  @Test
  void aChangedValueKeepsItsPlaceAndSpelling() {
    first.setMax(10);
    first.setName("it's");
    first.setX(3);
    assertEquals(
        TEXT.replace("0x0F", "0x0A")
            .replace("'a'", "'it&apos;s'")
            .replace("height=\"8\"/>", "height=\"8\" x=\"3\"/>"),
        DisplayFiles.toText(adapter));
  }

  @Test
  void commentsMoveWithTheirElement() {
    WindowOps.raise(first);
    List<String> lines = DisplayFiles.toText(adapter).lines().toList();
    List<String> before = TEXT.lines().toList();
    assertEquals(
        List.of(before.get(6), before.get(5), before.get(3), before.get(4)), lines.subList(3, 7));
  }

  @Test
  void commentsOutliveTheirElementAndUndoRestoresTheText() {
    WindowOps.delete(first);
    assertEquals(TEXT.replaceFirst("<window max.*/> ", ""), DisplayFiles.toText(adapter));
    adapter.getWindows().add(0, first);
    assertEquals(TEXT, DisplayFiles.toText(adapter));
  }

  @Test
  void newElementsAreIndentedWithTheFilesLineEnds() {
    Adapter windows = DisplayFiles.parse(TEXT.replace("\n", "\r\n"), Displays.FILE).adapter();
    MemoryOps.createRegion(MemoryOps.createMemory(windows));
    String added =
        """
        <buffer>
            <memory name="memory1" width="8" height="8">
              <region name="region1" x="0" y="0" width="8" height="8" memoryX="0" memoryY="0"/>
            </memory>
          </buffer>""";
    assertEquals(
        TEXT.replace("<buffer/>", added).replace("\n", "\r\n"), DisplayFiles.toText(windows));
  }

  @Test
  void anyDescriptionSurvives() throws Exception {
    String note = "<a> & \"b\" 'c' \u201Cd\u201D e=\n\tf \uD83D\uDE00 \u201D/>";
    first.setDescription(note);
    assertEquals(
        note,
        DisplayFiles.parse(DisplayFiles.toBytes(adapter), Displays.FILE)
            .valid()
            .getWindows()
            .get(0)
            .getDescription());
  }

  @Test
  void whatCouldNotBeReadIsKept() {
    String faulty =
        TEXT.replace("<buffer/>", "<buffer lanes='x' later='1'/><cursor><blink/></cursor>");
    Adapter read = DisplayFiles.parse(faulty, Displays.FILE).adapter();
    read.getWindows().get(1).setMax(18);
    assertEquals(faulty.replace("17", "18"), DisplayFiles.toText(read));
  }

  @Test
  void theResourceLoadsAndSaves(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("a b.display"), TEXT);
    Resource resource =
        new DisplayResource.Factory().createResource(URI.createFileURI(file.toString()));
    resource.load(Map.of());
    ((Window) resource.getEObject("//@windows.1")).setMax(18);
    resource.save(Map.of());
    assertEquals(TEXT.replace("17", "18"), Files.readString(file));

    resource.getContents().clear();
    assertThrows(IOException.class, () -> resource.save(Map.of()));
    assertEquals(TEXT.replace("17", "18"), Files.readString(file));
  }

  @Test
  void theResourceRefusesBrokenText() {
    Resource resource = new DisplayResource(URI.createURI("broken.display"));
    assertThrows(
        IOException.class,
        () ->
            resource.load(
                new ByteArrayInputStream("\n<display:Adapter".getBytes(StandardCharsets.UTF_8)),
                Map.of()));
    assertEquals(2, resource.getErrors().get(0).getLine());
  }
}
