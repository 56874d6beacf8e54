package org.beamstep.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.beamstep.debug.session.Session;
import org.beamstep.debug.session.Sessions;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.ui.tests.support.Dialogs;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@UiTest
class LayoutFileTest {
  @AfterEach
  void restore() {
    Editing.restore();
  }

  @Test
  void aFileThatDoesNotParseOpensOnSourceWithTheErrorMarked() throws Exception {
    Editing editing =
        Editing.open(
            TestProject.create("layout")
                .write(
                    "a.display", "<display:Adapter>\n  <timing hActive=8/>\n</display:Adapter>\n"));
    assertEquals("Source", editing.editor().shownPage());
    Wait.untilEquals(
        "hActive",
        () -> ((ITextSelection) editing.source().getSelectionProvider().getSelection()).getText());
    Wait.untilEquals(
        1L,
        () ->
            annotations(editing).stream()
                .filter(text -> text.contains("needs a value in quotes"))
                .count());
  }

  @Test
  void aQuickFixIsOneUndoStep() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    String faulty = editing.text().replace("dacBits=\"6\"", "dacBits=\"7\"");
    editing.document().set(faulty);
    editing.awaitStatus("dacBits is 7");
    editing.tool("Show");
    assertEquals("Color", editing.editor().shownPage());

    List<String> offered = new ArrayList<>();
    Listener chooser =
        event -> {
          if (event.widget instanceof Menu menu) {
            menu.getDisplay()
                .asyncExec(
                    () -> {
                      Stream.of(menu.getItems()).forEach(item -> offered.add(item.getText()));
                      menu.getItem(0).notifyListeners(SWT.Selection, new Event());
                      menu.setVisible(false);
                    });
          }
        };
    Display.getCurrent().addFilter(SWT.Show, chooser);
    try {
      editing.tool("Quick Fix");
      editing.awaitStatus("No problems");
    } finally {
      Display.getCurrent().removeFilter(SWT.Show, chooser);
    }
    assertEquals(List.of("Set dacBits to 8", "Set dacBits to 6"), offered);
    Editing.undo();
    assertEquals(faulty, editing.text());
  }

  @Test
  void savingTakesAValueThatIsStillBeingTypedAndKeepsUndoAndHistory() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    String original = editing.text();
    Object inode = inode(editing);
    editing.editor().showPage("Timing");
    editing.field("V sync:").setText("3");
    assertTrue(editing.editor().isDirty());
    editing.save();
    assertEquals(3, DisplayFiles.load(editing.path()).getTiming().getVSync());
    assertNotEquals(inode, inode(editing), "replaced whole, not written in place");
    assertEquals(
        original,
        new String(
            editing.file().getHistory(null)[0].getContents().readAllBytes(),
            StandardCharsets.UTF_8));

    Editing.undo();
    assertEquals(original, editing.text());
    assertTrue(editing.editor().isDirty());
    editing.save();
    assertEquals(original, Files.readString(editing.path()));
  }

  @ParameterizedTest
  @CsvSource({"windows-1252,false", "UTF-16LE,true", "UTF-16BE,false", "UTF-8,true"})
  void encodingLineEndsAndCommentsSurviveASave(String charset, boolean mark) throws Exception {
    String text =
        (mark ? "\uFEFF" : "")
            + "<display:Adapter name='caf\u00E9'>\r\n <!-- \u20AC -->\r\n <timing pixelClockHz='9' hActive='0x08' vActive='8'/>\r\n</display:Adapter>\r\n";
    Editing editing =
        Editing.open(TestProject.create("layout").write("a.display", text.getBytes(charset)));
    editing.editor().showPage("Timing");
    assertEquals("caf\u00E9", editing.field("Name:").getText());
    editing.enter("H active:", "16");
    editing.save();
    assertArrayEquals(
        text.replace("0x08", "0x10").getBytes(charset), Files.readAllBytes(editing.path()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-2", "UTF-8", "UTF-16LE"})
  void aFileWithAChosenEncodingIsReplacedWholeToo(String charset) throws Exception {
    String text =
        "<display:Adapter name='\u0159ada'><timing pixelClockHz='9' hActive='8' vActive='4'/></display:Adapter>";
    IFile file = TestProject.create("layout").write("a.display", text.getBytes(charset));
    file.setCharset(charset, null);
    Editing editing = Editing.open(file);
    Object inode = inode(editing);
    editing.editor().showPage("Timing");
    editing.enter("H active:", "16");
    editing.save();
    assertArrayEquals(
        text.replace("'8'", "'16'").getBytes(charset), Files.readAllBytes(editing.path()));
    assertNotEquals(inode, inode(editing));
    assertFalse(editing.editor().isDirty());
  }

  @Test
  void aChangeOnDiskIsFollowed() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    editing.editor().showPage("Timing");
    changeOnDisk(editing);
    Wait.untilEquals("5", () -> editing.field("H sync:").getText());
    assertFalse(editing.editor().isDirty());
  }

  @Test
  void anotherEditorsSaveIsNotOverwrittenWithoutAsking() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    editing.editor().showPage("Timing");
    editing.enter("V sync:", "3");
    String theirs = changeOnDisk(editing);
    assertEquals(3, editing.model().getTiming().getVSync());

    // Whenever its window is activated, the editor also offers to load the changed file.
    Dialogs.answer("File Changed", Shell::close);
    CompletableFuture<Void> asked = Dialogs.answer("Update conflict", Shell::close);
    editing.save();
    Wait.until("the question", asked::isDone);
    assertEquals(theirs, Files.readString(editing.path()));
    assertTrue(editing.editor().isDirty());

    Dialogs.answer("Update conflict", shell -> Input.press(shell.getDefaultButton()));
    editing.save();
    assertEquals(3, DisplayFiles.load(editing.path()).getTiming().getVSync());
  }

  @Test
  void theEditorFollowsARenameAndClosesWithItsFile() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    IFile renamed = editing.file().getProject().getFile("b.display");
    editing.file().move(renamed.getFullPath(), true, null);
    Wait.untilEquals("b.display", editing.editor()::getTitle);
    editing.editor().showPage("Timing");
    editing.enter("V sync:", "3");
    editing.save();
    assertEquals(3, DisplayFiles.load(renamed.getLocation().toPath()).getTiming().getVSync());
    Editing.restore();
    renamed.delete(true, null);
    Wait.untilEquals(0, () -> Workbench.page().getEditorReferences().length);
  }

  @Test
  void aMarkerLeadsToItsLine() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    IMarker marker = editing.file().createMarker(IMarker.PROBLEM, Map.of(IMarker.LINE_NUMBER, 22));
    IDE.gotoMarker(editing.editor(), marker);
    assertEquals("Source", editing.editor().shownPage());
    assertEquals(
        21,
        ((ITextSelection) editing.source().getSelectionProvider().getSelection()).getStartLine());
  }

  @Test
  void theOutlineLeadsToAnElementsPageAndFollowsEdits() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    Editing.restore();
    ContentOutline view = (ContentOutline) Workbench.showView(IPageLayout.ID_OUTLINE);
    Tree tree =
        Wait.forValue(
            "the outline",
            () -> view.getCurrentPage().getControl() instanceof Tree shown ? shown : null);
    editing.editor().showPage("Timing");
    tree.setSelection(tree.getItem(3));
    Event selection = new Event();
    selection.item = tree.getItem(3);
    tree.notifyListeners(SWT.Selection, selection);
    Wait.untilEquals("Windows", editing.editor()::shownPage);
    editing.enter("Name:", "editor");
    Wait.untilEquals("editor [4..7]", () -> tree.getSelection()[0].getText());
  }

  @Test
  void theScriptButtonStartsAScript() throws Exception {
    TestProject project = TestProject.create("layout");
    Editing editing = Editing.open(project.copy("tests/data/conformance/four-windows.display"));
    editing.tool("Script");
    assertEquals("four-windows.scan", Workbench.page().getActiveEditor().getTitle());
    assertTrue(project.read("four-windows.scan").endsWith("\ninit\n"));
  }

  @Test
  void theDebugButtonSavesAndStartsASession() throws Exception {
    Editing editing = Editing.conformance("four-windows");
    editing.editor().showPage("Timing");
    editing.enter("V sync:", "3");
    Editing.restore();
    editing.tool("Debug");
    Session session =
        Wait.forValue("a session", () -> Sessions.all().stream().findFirst().orElse(null));
    assertEquals(3, session.program().spec().timing().vSync());
  }

  private static Object inode(Editing editing) throws Exception {
    return Files.readAttributes(editing.path(), BasicFileAttributes.class).fileKey();
  }

  private static String changeOnDisk(Editing editing) throws Exception {
    String text = Files.readString(editing.path()).replace("hSync=\"2\"", "hSync=\"5\"");
    editing.file().setContents(text.getBytes(StandardCharsets.UTF_8), IResource.FORCE, null);
    Wait.drain();
    return text;
  }

  private static List<String> annotations(Editing editing) {
    List<String> texts = new ArrayList<>();
    editing
        .source()
        .getDocumentProvider()
        .getAnnotationModel(editing.source().getEditorInput())
        .getAnnotationIterator()
        .forEachRemaining(annotation -> texts.add(String.valueOf(annotation.getText())));
    return texts;
  }
}
