package org.beamstep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.edit.ElementLabels;
import org.beamstep.testing.Repo;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class LabelsTest {
  @Test
  void everyElementHasALabelAndAnIcon() {
    Adapter adapter =
        Displays.adapter(
            """
        <buffer><memory name='m' width='20' height='12'><region x='1' width='4' height='2'/></memory></buffer>
        <color><entry index='3' rgb='#102030'/></color><font file='a.hex'/>
        <window name='w' max='7'/><window shape='ellipse'/><window shape='polygon'/>
        <panel refreshLines='4'><ratio flag='1' refreshLines='2' rewriteLines='3'/></panel>""");
    ElementLabels labels = new ElementLabels();
    List<String> texts = new ArrayList<>();
    EcoreUtil.getAllContents(List.of(adapter))
        .forEachRemaining(
            element -> {
              texts.add(labels.getText(element));
              assertTrue(
                  Files.isRegularFile(
                      Repo.root()
                          .resolve("bundles" + labels.getImage(element).toPlatformString(true))),
                  element::toString);
            });
    assertEquals(
        List.of(
            "adapter",
            "Timing 16 x 12",
            "Buffer 16 x 12",
            "m (20 x 12)",
            "region1 (4 x 2 at 1,0)",
            "Color indexed, 8-bit DACs",
            "3: #102030",
            "Font a.hex",
            "w [0..7]",
            "window2 [0..0]",
            "window3 [0..0]",
            "Panel M 4, N 0",
            "any content, flag 1: M 2, N 3"),
        texts);
  }
}
