package org.beamstep.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.NamedElement;
import org.beamstep.model.ops.Names;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Labelled fields for one subject, under a heading, one or two to a row. */
public final class Form {
  private static final int FIELD_WIDTH = 70;
  private static final String ANY = "any";

  private final Page page;
  private final Subject subject;
  private final Composite grid;
  private final Label title;
  private final int columns;

  Form(Page page, Composite parent, String heading, Subject subject, int fieldsInRow) {
    this.page = page;
    this.subject = subject;
    columns = 2 * fieldsInRow;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(10, 4).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    title = new Label(grid, SWT.NONE);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    GridDataFactory.fillDefaults()
        .span(columns, 1)
        .hint(0, SWT.DEFAULT)
        .exclude(heading.isEmpty())
        .applyTo(title);
    setHeading(heading);
  }

  public void setHeading(String heading) {
    title.setText(LegacyActionTools.escapeMnemonics(heading));
  }

  public Composite control() {
    return grid;
  }

  public Text text(String label, EAttribute feature) {
    return text(label, feature, null);
  }

  /** A field whose new value goes through an edit operation. */
  public Text text(String label, EAttribute feature, @Nullable BiConsumer<EObject, Object> setter) {
    label(label);
    Text text = place(new Text(grid, SWT.BORDER), feature);
    page.onRefresh(
        new TextField(text, new Binding(page.document(), subject, feature, setter))::refresh);
    return text;
  }

  /** Makes a field take the rest of a row that it starts. */
  public <T extends Control> T wide(T field) {
    ((GridData) field.getLayoutData()).horizontalSpan = columns - 1;
    return field;
  }

  public Text name() {
    return wide(
        text(
            "Name:",
            Literals.NAMED_ELEMENT__NAME,
            (element, name) -> Names.rename((NamedElement) element, (String) name)));
  }

  public void description() {
    wide(text("Notes:", Literals.ELEMENT__DESCRIPTION));
  }

  /** Notes of several lines. */
  public void longDescription() {
    label("Notes:");
    Text text =
        wide(
            place(
                new Text(grid, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL),
                Literals.ELEMENT__DESCRIPTION));
    ((GridData) text.getLayoutData()).heightHint = 4 * text.getLineHeight();
    page.onRefresh(
        new TextField(
                text, new Binding(page.document(), subject, Literals.ELEMENT__DESCRIPTION, null))
            ::refresh);
  }

  /** A path with a Browse button. It takes a row. */
  public void file(String label, EAttribute feature) {
    label(label);
    Composite row = new Composite(grid, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().span(columns - 1, 1).applyTo(row);
    Binding binding = new Binding(page.document(), subject, feature, null);
    page.onRefresh(new TextField(place(new Text(row, SWT.BORDER), feature), binding)::refresh);
    Button browse =
        page.button(
            row,
            "Browse...",
            () -> FileChoice.ask(row.getShell(), page.document().file()).ifPresent(binding::set));
    page.onRefresh(() -> browse.setEnabled(binding.element().isPresent()));
  }

  public void flag(String label, EAttribute feature) {
    Button box = place(new Button(grid, SWT.CHECK), feature);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
    box.setText(label);
    Binding binding = new Binding(page.document(), subject, feature, null);
    box.addListener(SWT.Selection, event -> binding.set(box.getSelection()));
    page.onRefresh(() -> box.setSelection(Boolean.parseBoolean(binding.text())));
  }

  /** One of an enumeration's literals. */
  public Combo choice(
      String label, EAttribute feature, @Nullable BiConsumer<EObject, Object> setter) {
    List<Object> values = new ArrayList<>();
    ((EEnum) feature.getEAttributeType())
        .getELiterals()
        .forEach(literal -> values.add(literal.getInstance()));
    return choice(label, new Binding(page.document(), subject, feature, setter), values);
  }

  public Combo choiceOf(String label, EAttribute feature, List<Object> values) {
    return choice(label, new Binding(page.document(), subject, feature, null), values);
  }

  /** Greys a field out while it has no effect. */
  public void enableIf(Control field, Predicate<Adapter> condition) {
    page.onRefresh(
        () ->
            field.setEnabled(
                field.getEnabled() && page.document().model().filter(condition).isPresent()));
  }

  private Combo choice(String label, Binding binding, List<Object> values) {
    label(label);
    Combo combo = place(new Combo(grid, SWT.READ_ONLY), binding.feature());
    ((GridData) combo.getLayoutData()).widthHint = SWT.DEFAULT;
    values.forEach(value -> combo.add(value.toString()));
    if (binding.feature().isUnsettable()) {
      combo.add(ANY);
    }
    combo.addListener(
        SWT.Selection,
        event -> {
          int index = combo.getSelectionIndex();
          if (index >= 0) {
            binding.set(index < values.size() ? values.get(index) : null);
          }
        });
    // The wheel scrolls the page; it must not change a value in passing.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    page.onRefresh(
        () -> {
          int index =
              combo.indexOf(
                  binding.text().isEmpty() && binding.element().isPresent() ? ANY : binding.text());
          if (index < 0) {
            combo.deselectAll();
          } else {
            combo.select(index);
          }
        });
    return combo;
  }

  private void label(String text) {
    new Label(grid, SWT.NONE).setText(text);
  }

  private <T extends Control> T place(T field, EAttribute feature) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(field);
    field.setToolTipText(feature.getName() + ": " + EcoreUtil.getDocumentation(feature));
    page.onRefresh(
        () -> field.setEnabled(page.document().model().flatMap(subject.shown()).isPresent()));
    return field;
  }
}
