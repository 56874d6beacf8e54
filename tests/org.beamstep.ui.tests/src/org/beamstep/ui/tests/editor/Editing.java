package org.beamstep.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.beamstep.editor.LayoutEditor;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.Window;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;

/** A layout editor, driven as a user would. */
record Editing(LayoutEditor editor, IFile file) {
  static Editing open(IFile file) throws Exception {
    LayoutEditor editor = assertInstanceOf(LayoutEditor.class, Workbench.open(file));
    Workbench.page()
        .setPartState(Workbench.page().getReference(editor), IWorkbenchPage.STATE_MAXIMIZED);
    Wait.drain();
    return new Editing(editor, file);
  }

  static Editing conformance(String name) throws Exception {
    return open(TestProject.create("layout").conformance(name));
  }

  /** Gives the views their room back. */
  static void restore() {
    for (IEditorReference editor : Workbench.page().getEditorReferences()) {
      Workbench.page().setPartState(editor, IWorkbenchPage.STATE_RESTORED);
    }
  }

  ITextEditor source() {
    return editor.getAdapter(ITextEditor.class);
  }

  IDocument document() {
    return source().getDocumentProvider().getDocument(source().getEditorInput());
  }

  String text() {
    return document().get();
  }

  Adapter model() {
    return DisplayFiles.parse(text(), path()).adapter();
  }

  Path path() {
    return file.getLocation().toPath();
  }

  Window window(String name) {
    return model().getWindows().stream()
        .filter(window -> name.equals(window.getName()))
        .findFirst()
        .orElseThrow();
  }

  /** All of the editor, header included. */
  Composite root() {
    Composite parent = source().getAdapter(Control.class).getParent();
    while (!(parent instanceof CTabFolder)) {
      parent = parent.getParent();
    }
    return parent.getParent().getParent();
  }

  <T extends Control> T on(String page, Class<T> type) {
    editor.showPage(page);
    Wait.drain();
    return Widgets.find(root(), type);
  }

  Text field(String label) {
    Wait.drain();
    return Widgets.labelled(root(), label, Text.class);
  }

  void enter(String label, String value) {
    Text field = field(label);
    field.setText(value);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    Wait.drain();
  }

  /** Presses the tool whose text or tooltip starts so. */
  void tool(String name) {
    Wait.forValue(
            "the tool " + name,
            () ->
                Widgets.all(root(), ToolBar.class).stream()
                    .filter(ToolBar::isVisible)
                    .flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(
                        item ->
                            item.isEnabled()
                                && (item.getText().startsWith(name)
                                    || String.valueOf(item.getToolTipText()).startsWith(name)))
                    .findFirst()
                    .orElse(null))
        .notifyListeners(SWT.Selection, new Event());
    Wait.drain();
  }

  void awaitStatus(String part) {
    Widgets.find(root(), CLabel.class, label -> label.getText().contains(part));
  }

  void save() {
    Workbench.page().saveEditor(editor, false);
    Wait.drain();
  }

  static void undo() throws Exception {
    Workbench.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    Wait.drain();
  }

  /** Positions are in cells, and may have fractions. */
  static void drag(ZoomCanvas canvas, double fromX, double fromY, double toX, double toY) {
    Projection cells = canvas.projection();
    Input.drag(canvas, cells.x(fromX), cells.y(fromY), cells.x(toX), cells.y(toY));
    Wait.drain();
  }

  static void click(ZoomCanvas canvas, double x, double y) {
    Input.click(canvas, canvas.projection().x(x), canvas.projection().y(y));
    Wait.drain();
  }
}
