package org.beamstep.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.beamstep.base.Rect;
import org.beamstep.editor.color.PaletteGrid;
import org.beamstep.editor.memory.MemoryCanvas;
import org.beamstep.editor.memory.RegionCanvas;
import org.beamstep.editor.windows.RangeStrip;
import org.beamstep.editor.windows.WindowCanvas;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.ContentKind;
import org.beamstep.model.display.Region;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.RatioSpec;
import org.beamstep.model.validation.DisplayValidator;
import org.beamstep.ui.Rgb;
import org.beamstep.ui.Theme;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.beamstep.ui.tests.support.Dialogs;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.Pixels;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@UiTest
class LayoutPagesTest {
  @AfterEach
  void restore() {
    Editing.restore();
  }

  @Test
  void dragResizeUndoSaveAndReopen() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    String original = editing.text();
    WindowCanvas canvas = editing.on("Windows", WindowCanvas.class);
    Editing.drag(canvas, 6.5, 6.5, 4.5, 5.5);
    assertEquals(new Rect(2, 2, 4, 5), Sizes.bounds(editing.window("w3")));
    Editing.drag(canvas, 6, 7, 7, 5);
    assertEquals(new Rect(2, 2, 5, 3), Sizes.bounds(editing.window("w3")));

    Editing.undo();
    assertEquals(new Rect(2, 2, 4, 5), Sizes.bounds(editing.window("w3")));
    Editing.undo();
    assertEquals(original, editing.text());
    assertFalse(editing.editor().isDirty());
    Workbench.execute(IWorkbenchCommandConstants.EDIT_REDO);
    editing.save();

    assertFalse(editing.editor().isDirty());
    assertEquals(
        original.replace("x=\"4\" y=\"3\"", "x=\"2\" y=\"2\""), Files.readString(editing.path()));
    Editing.restore();
    Workbench.page().closeEditor(editing.editor(), false);
    Editing reopened = Editing.open(editing.file());
    Editing.click(reopened.on("Windows", WindowCanvas.class), 2.5, 6.5);
    assertEquals("w3", reopened.field("Name:").getText());
  }

  @Test
  void thePictureIsTheSimulatorsAndFollowsAnEdit() throws Exception {
    TestProject project = TestProject.create("layout");
    IFile file = project.conformance("four-windows");
    project.write("four-windows.scan", "init\nwindow w3\nfill 0 0 9 9 7\n");
    WindowCanvas canvas = Editing.open(file).on("Windows", WindowCanvas.class);
    // Entry 19, #FFD0A0, through 6-bit DACs.
    int filled = 0xFFD3A2;
    Wait.untilEquals(
        filled,
        () -> Pixels.of(canvas).rgb(canvas.projection().x(7.5), canvas.projection().y(7.5)));
    Editing.drag(canvas, 6.5, 6.5, 2.5, 6.5);
    Wait.untilEquals(
        filled,
        () -> Pixels.of(canvas).rgb(canvas.projection().x(0.5), canvas.projection().y(7.5)));
    assertEquals(
        0x202030, Pixels.of(canvas).rgb(canvas.projection().x(7.5), canvas.projection().y(7.5)));
  }

  @Test
  void keysSelectNudgeResizeRaiseAndDelete() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    WindowCanvas canvas = editing.on("Windows", WindowCanvas.class);
    for (int key :
        new int[] {
          SWT.SPACE,
          SWT.SPACE,
          SWT.ARROW_DOWN,
          SWT.SHIFT | SWT.ARROW_LEFT,
          SWT.PAGE_UP,
          SWT.ARROW_LEFT
        }) {
      Input.key(canvas, key);
    }
    assertEquals(new Rect(1, 1, 5, 5), Sizes.bounds(editing.window("w1")));
    assertEquals("w1", editing.model().getWindows().get(2).getName());
    Input.key(canvas, SWT.DEL);
    Input.key(canvas, SWT.DEL);
    assertEquals(
        List.of("w0", "w2", "w3"),
        editing.model().getWindows().stream().map(Window::getName).toList());
  }

  @Test
  void aNewWindowIsSelectedAndValid() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    editing.tool("Add Ellipse");
    editing.enter("Name:", "dial");
    editing.enter("Width:", "0x6");
    Window dial = editing.window("dial");
    assertEquals(
        List.of(Shape.ELLIPSE, 6, 20), List.of(dial.getShape(), dial.getWidth(), dial.getMin()));
    assertEquals(List.of(), DisplayValidator.validate(editing.model()));
  }

  @Test
  void rangesAreDraggedByTheirMiddleAndTheirEnds() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    RangeStrip strip = editing.on("Windows", RangeStrip.class);
    Input.drag(strip, strip.bar(16, 16).x, 8, strip.bar(18, 18).x, 8);
    assertEquals(
        List.of(14, 21), List.of(editing.window("w3").getMin(), editing.window("w3").getMax()));
    assertEquals(0xE08020, Specs.color(editing.model()).entries().get(20));
    Input.drag(strip, strip.bar(14, 14).x + 1, 8, strip.bar(10, 10).x + 1, 8);
    editing.awaitStatus("10..21 of window \"w3\" overlaps 8..11");
  }

  @Test
  void aDraggedRegionShowsTheViewportPositionsThatItLeaves() throws Exception {
    Editing editing = Editing.conformance("virtual-screen");
    RegionCanvas canvas = editing.on("Memory", RegionCanvas.class);
    int error = Rgb.of(Theme.of(canvas).error());
    assertEquals(0, Pixels.of(canvas).count(error));
    Editing.drag(canvas, 40, 6, 45, 6);
    editing.awaitStatus("scroll position 33,0");
    assertTrue(Pixels.of(canvas).count(error) > 0);

    CompletableFuture<Void> split =
        Dialogs.answer(
            "Split Over Memories",
            shell -> {
              Widgets.find(shell, Text.class).setText("4");
              Input.press(Widgets.button(shell, "OK"));
            });
    editing.tool("Split");
    split.join();
    editing.awaitStatus("No problems");
    assertEquals(4, Parts.memories(editing.model()).size());
  }

  @Test
  void aRegionIsDraggedIntoAnotherMemory() throws Exception {
    Editing editing = Editing.conformance("virtual-screen");
    Editing.drag(editing.on("Memory", MemoryCanvas.class), 16, 18, 52, 6);
    Region moved = Parts.memories(editing.model()).get(1).getRegions().get(2);
    assertEquals("BC", moved.getName());
    assertEquals(new Rect(0, 0, 32, 12), Sizes.memoryBounds(moved));
    editing.awaitStatus("overlaps region \"CD\"");
  }

  @Test
  void ratesFollowTheTimingAndABadValueChangesNothing() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    editing.editor().showPage("Timing");
    editing.enter("H back porch:", "wide");
    assertFalse(editing.editor().isDirty());
    editing.enter("H back porch:", "9");
    editing.enter("Dot clock (Hz):", "2.2 MHz");
    Widgets.find(
        editing.root(),
        Label.class,
        label ->
            label.getText().contains("110.000 kHz") && label.getText().contains("10000.000 Hz"));
  }

  @Test
  void theColorAndPanelFormsAddWhatIsAbsent() throws Exception {
    Editing editing = Editing.conformance("direct-664");
    PaletteGrid palette = editing.on("Color", PaletteGrid.class);
    Input.choose(Widgets.labelled(editing.root(), "Mode:", Combo.class), "indexed");
    Input.click(palette, palette.cell(33).x + 2, palette.cell(33).y + 2);
    editing.enter("RGB:", "#123456");
    editing.editor().showPage("Panel");
    Input.press(Widgets.button(editing.root(), "The display is a partial-rewrite panel"));
    editing.enter("Thresholds A:", "10, 30");
    editing.tool("Add Ratio");
    editing.enter("For flag:", "2");
    Input.choose(Widgets.labelled(editing.root(), "For content:", Combo.class), "text");

    AdapterSpec spec = Specs.of(editing.model());
    assertEquals(ColorMode.INDEXED, spec.color().mode());
    assertEquals(Map.of(33, 0x123456), spec.color().entries());
    assertEquals(List.of(10, 30), spec.panel().thresholdsA());
    assertEquals(List.of(new RatioSpec(ContentKind.TEXT, 2, 4, 4)), spec.panel().ratios());
  }

  @Test
  void everyPagePaintsWithoutAnErrorWhateverTheValuesAre() throws Exception {
    Editing editing = Editing.conformance("virtual-screen");
    String original = editing.text();
    for (String value : List.of("0", "2147483647", "-2147483647")) {
      for (String attributes : List.of("width|height|max", "x|y|memoryX|min|index", "\\w+")) {
        editing
            .document()
            .set(original.replaceAll(" (" + attributes + ")=\"\\d+\"", " $1=\"" + value + "\""));
        for (String page : List.of("Windows", "Memory", "Timing", "Color", "Panel")) {
          editing.editor().showPage(page);
          Wait.drain();
          Widgets.all(editing.root(), PaintedCanvas.class).stream()
              .filter(Control::isVisible)
              .forEach(Pixels::of);
        }
      }
    }
    editing.document().set(original);
    editing.awaitStatus("No problems");
  }
}
