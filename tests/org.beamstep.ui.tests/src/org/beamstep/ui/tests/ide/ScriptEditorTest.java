package org.beamstep.ui.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.beamstep.base.TextFiles;
import org.beamstep.ide.script.ScriptCompletion;
import org.beamstep.ide.script.ScriptHover;
import org.beamstep.io.load.Programs;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@UiTest
class ScriptEditorTest {
  private TestProject project;
  private IFile script;
  private ITextEditor editor;
  private ITextViewer viewer;

  @BeforeEach
  void createProject() throws Exception {
    project = TestProject.create("scripts");
    project.conformance("four-windows");
  }

  private IDocument open(String text) throws Exception {
    return open(text.getBytes(StandardCharsets.UTF_8));
  }

  private IDocument open(byte[] content) throws Exception {
    script = project.write("four-windows.scan", content);
    editor = (ITextEditor) Workbench.open(script);
    viewer = editor.getAdapter(ITextViewer.class);
    return viewer.getDocument();
  }

  private StyleRange styleOf(String word) {
    return viewer.getTextWidget().getStyleRangeAtOffset(viewer.getDocument().get().indexOf(word));
  }

  private ICompletionProposal[] proposalsAtEnd() {
    return new ScriptCompletion()
        .computeCompletionProposals(viewer, viewer.getDocument().getLength());
  }

  @SuppressWarnings("deprecation")
  private String hoverOver(String word) {
    ITextHover hover = new ScriptHover();
    return hover.getHoverInfo(
        viewer, hover.getHoverRegion(viewer, viewer.getDocument().get().lastIndexOf(word)));
  }

  @Test
  void colorsByTheParsersTokens() throws Exception {
    IDocument document = open("init\r\n\r\nPALETTE 3 #102030 // note\r\ntext 0 0 \"a // b\"\r\n");
    assertEquals(SWT.BOLD, styleOf("PALETTE").fontStyle);
    assertEquals(new RGB(0x10, 0x20, 0x30), styleOf("#102030").background.getRGB());
    assertEquals(styleOf("\"a").foreground, styleOf("// b").foreground);
    assertNotEquals(styleOf("// note").foreground, styleOf("// b").foreground);
    document.replace(0, 0, "// ");
    assertEquals(styleOf("// note").foreground, styleOf("init").foreground);
  }

  @Test
  void showsErrorsWhileTypingAndForgetsThemWithTheUnsavedText() throws Exception {
    IDocument document = open("init\n");
    document.replace(document.getLength(), 0, "window nobody\n");
    assertEquals(2, MarkersTest.awaitError(script).get(IMarker.LINE_NUMBER));
    Workbench.page().closeEditor(editor, false);
    MarkersTest.awaitNoError(script);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "FI=fill X Y W H CODE",
        "window w=w0,w1,w2,w3",
        "alu a=and,add,average",
        "wait =line,vblank,frame",
        "wait 3 =clocks,lines,frames",
        "wait line =''",
        "image 0 0 =\"my logo.png\"",
        "image 0 0 my=\"my logo.png\"",
        "init // fi=''"
      })
  void proposes(String typed, String expected) throws Exception {
    project.write("my logo.png", "");
    open(typed);
    assertEquals(
        expected,
        String.join(
            ",",
            Arrays.stream(proposalsAtEnd()).map(ICompletionProposal::getDisplayString).toList()));
  }

  @Test
  void aCompletedCommandHasItsFirstArgumentSelected() throws Exception {
    IDocument document = open("init\n  fi");
    ICompletionProposal proposal = proposalsAtEnd()[0];
    ((ICompletionProposalExtension2) proposal).apply(viewer, '\0', 0, document.getLength());
    assertEquals("init\n  fill X Y W H CODE", document.get());
    assertEquals(document.get().indexOf('X'), proposal.getSelection(document).x);
  }

  @Test
  void hoversExplainCommandsWindowsAndCodes() throws Exception {
    open("window w2\nfill 0 0 8 8 2\n");
    var window =
        Programs.load(project.file("four-windows.display").getLocation().toPath(), null)
            .spec()
            .windows()
            .get(2);
    assertTrue(hoverOver("fill").startsWith("fill X Y W H CODE\n"));
    assertTrue(hoverOver("w2").contains(window.min() + ".." + window.max()));
    assertTrue(hoverOver("2").startsWith("Code 2 of w2 is stored as " + window.stored(2)));
  }

  @Test
  void togglesCommentsInOneUndoStep() throws Exception {
    String text = "repeat 2\n  init\n\nend\n";
    IDocument document = open(text);
    editor.selectAndReveal(0, text.length());
    Workbench.execute("org.beamstep.ide.toggleComment");
    assertEquals("// repeat 2\n//   init\n\n// end\n", document.get());
    editor.selectAndReveal(0, document.getLength());
    Workbench.execute("org.beamstep.ide.toggleComment");
    assertEquals(text, document.get());
    viewer.getTextOperationTarget().doOperation(ITextOperationTarget.UNDO);
    assertEquals("// repeat 2\n//   init\n\n// end\n", document.get());
  }

  @ParameterizedTest
  @CsvSource({"windows-1252,''", "UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,''"})
  void keepsAccentsInEveryEncoding(String charset, String mark) throws Exception {
    String text = "init // caf\u00e9\n";
    IDocument document =
        open(((mark == null ? "" : mark) + text).getBytes(Charset.forName(charset)));
    assertEquals(text, document.get());
    document.replace(0, 0, "init\n");
    editor.doSave(null);
    assertEquals("init\n" + text, TextFiles.decode(script.readAllBytes()));
  }
}
