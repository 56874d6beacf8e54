package org.beamstep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beamstep.base.Limits;
import org.beamstep.io.load.Programs;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.PaletteEntry;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.sim.Machine;
import org.beamstep.sim.Program;
import org.beamstep.sim.script.Script;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;

class ValidModelsRunTest {
  private static final List<Integer> EDGES =
      List.of(
          Integer.MIN_VALUE + 1,
          -Limits.CELLS,
          -1,
          0,
          1,
          2,
          3,
          9,
          64,
          255,
          256,
          8192,
          16_384,
          65_535,
          1 << 20,
          Limits.CELLS,
          Integer.MAX_VALUE);
  private static final int CLOCKS = 1500;
  private static final int MOST_CELLS = 1 << 20;

  /** Values at and beyond every edge either are refused, or run alike in both gaits. */
  @Test
  void whatTheValidatorPassesTheSimulatorRuns() throws Exception {
    Random random = new Random(11);
    List<Path> files = new ArrayList<>(Displays.conformanceFiles());
    files.addAll(ReleasedFilesTest.configurations());
    int ran = 0;
    for (int round = 0; round < 1200; round++) {
      Path file = files.get(round % files.size());
      Adapter adapter = DisplayFiles.load(file);
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        push(adapter, random);
      }
      String text = DisplayFiles.toText(adapter);
      ParsedDisplay parsed = DisplayFiles.parse(text, file);
      if (parsed.aboveLimit() || Sizes.screen(adapter).area() > MOST_CELLS) {
        continue;
      }
      Program program = Programs.check(parsed, file, Script.INIT_ONLY).program();
      if (program != null) {
        ran++;
        Machine spans = new Machine(program);
        Machine ticks = new Machine(program);
        spans.runTo(CLOCKS);
        while (ticks.clock() < CLOCKS) {
          ticks.tick();
        }
        ticks.settle();
        assertEquals(ticks.rgb(), spans.rgb(), text);
        assertEquals(ticks.buffer().get(0, 0), spans.buffer().get(0, 0), text);
      }
    }
    assertTrue(ran > 120, ran + " ran");
  }

  private static void push(Adapter adapter, Random random) {
    List<EObject> elements = new ArrayList<>();
    adapter.eAllContents().forEachRemaining(elements::add);
    elements.removeIf(element -> element instanceof PaletteEntry && random.nextInt(10) > 0);
    EObject element = elements.get(random.nextInt(elements.size()));
    List<EAttribute> numbers =
        element.eClass().getEAllAttributes().stream()
            .filter(feature -> feature.getEType().getName().startsWith("EInt"))
            .toList();
    EAttribute feature = numbers.get(random.nextInt(numbers.size()));
    List<Integer> values = random.ints(6, 0, EDGES.size()).mapToObj(EDGES::get).toList();
    element.eSet(feature, feature.isMany() ? values : values.get(0));
  }
}
