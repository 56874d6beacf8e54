package org.beamstep.editor.windows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.EditorIcons;
import org.beamstep.editor.forms.ElementTable;
import org.beamstep.editor.forms.Form;
import org.beamstep.editor.forms.Page;
import org.beamstep.editor.forms.Subject;
import org.beamstep.editor.forms.Tools;
import org.beamstep.editor.preview.Previewer;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.Shape;
import org.beamstep.model.display.Window;
import org.beamstep.model.ops.WindowOps;
import org.beamstep.ui.Actions;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Windows over the simulator's picture, their ranges, and the selected one's values. */
public final class WindowsPage extends Page {
  public WindowsPage(Composite parent, DisplayDocument document, Previewer previewer) {
    super(parent, document);
    split(64, left -> picture(left, previewer), this::forms);
  }

  @Override
  public boolean shows(EObject element) {
    return element instanceof Window;
  }

  private void picture(Composite parent, Previewer previewer) {
    DisplayDocument document = document();
    Tools tools = new Tools(this, parent);
    for (Shape shape : Shape.VALUES) {
      Window sample = DisplayFactory.eINSTANCE.createWindow();
      sample.setShape(shape);
      String title = shape.name().charAt(0) + shape.getLiteral().substring(1);
      tools.add(
          EditorIcons.like(
              sample,
              Actions.push(
                  "Add " + title + " Window",
                  () ->
                      document.create(
                          adapter ->
                              WindowOps.create(adapter, WindowOps.nextBounds(adapter), shape)))));
    }
    tools.add(
        EditorIcons.RAISE.on(
            Actions.push("Raise (Page Up)", () -> document.edit(Window.class, WindowOps::raise))),
        adapter -> priority(adapter) >= 0 && priority(adapter) < adapter.getWindows().size() - 1);
    tools.add(
        EditorIcons.LOWER.on(
            Actions.push("Lower (Page Down)", () -> document.edit(Window.class, WindowOps::lower))),
        adapter -> priority(adapter) > 0);
    tools.addDelete(List.of(Window.class));
    WindowCanvas canvas = new WindowCanvas(parent, this, previewer);
    tools.addGroup(canvas.zoomActions());
    tools.addGroup(List.of(previewer.scriptToggle()));
    tools.addMenuTo(canvas);
    focusFirst(canvas);
    Label caption = new Label(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(caption);
    previewer.addListener(
        () -> caption.setText(LegacyActionTools.escapeMnemonics(previewer.current().caption())));
    new RangeStrip(parent, this);
  }

  private int priority(Adapter adapter) {
    return document().selected().map(adapter.getWindows()::indexOf).orElse(-1);
  }

  private void forms(Composite parent) {
    new ElementTable<Window>(this, parent, "Windows, top first", WindowsPage::topFirst)
        .column("Window (top first)", 3, Parts::name)
        .column("Range", 2, window -> window.getMin() + ".." + window.getMax());
    Form form = form(parent, "", Subject.selected(document(), Window.class), 2);
    form.name();
    form.text("X:", Literals.AREA__X);
    form.text("Y:", Literals.AREA__Y);
    form.text(
        "Width:",
        Literals.AREA__WIDTH,
        (element, width) ->
            WindowOps.resize((Window) element, (Integer) width, ((Window) element).getHeight()));
    form.text(
        "Height:",
        Literals.AREA__HEIGHT,
        (element, height) ->
            WindowOps.resize((Window) element, ((Window) element).getWidth(), (Integer) height));
    form.wide(
        form.choice(
            "Shape:",
            Literals.WINDOW__SHAPE,
            (element, shape) -> WindowOps.setShape((Window) element, (Shape) shape)));
    form.enableIf(
        form.wide(form.text("Points:", Literals.WINDOW__POINTS)),
        adapter ->
            document()
                .selected(Window.class)
                .filter(window -> window.getShape() == Shape.POLYGON)
                .isPresent());
    form.text("Min:", Literals.WINDOW__MIN);
    form.text("Max:", Literals.WINDOW__MAX);
    form.wide(form.text("Background:", Literals.WINDOW__BACKGROUND));
    form.wide(form.text("Translation:", Literals.WINDOW__TRANSLATION)).setMessage("min + code");
    form.description();
  }

  private static List<Window> topFirst(Adapter adapter) {
    List<Window> windows = new ArrayList<>(adapter.getWindows());
    Collections.reverse(windows);
    return windows;
  }
}
