package org.beamstep.sirius.properties;

import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.sirius.services.Field;
import org.beamstep.sirius.session.Edits;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The control that suits an attribute: a check box, a list of choices or a text. */
final class FieldControls {
  private FieldControls() {}

  /** Makes the control, and returns what shows the field's present value in it. */
  static Runnable create(Composite parent, FormToolkit toolkit, Field field) {
    EAttribute attribute = field.attribute();
    if (attribute.getEAttributeType().getInstanceClass() == boolean.class) {
      Button box = toolkit.createButton(parent, "", SWT.CHECK);
      box.addListener(SWT.Selection, event -> commit(field, String.valueOf(box.getSelection())));
      explain(box, attribute);
      return () -> box.setSelection(Boolean.parseBoolean(field.text()));
    }
    if (attribute.getEAttributeType() instanceof EEnum choices) {
      Combo combo = new Combo(parent, SWT.READ_ONLY);
      if (attribute.isUnsettable()) {
        combo.add("");
      }
      choices.getELiterals().forEach(choice -> combo.add(choice.getLiteral()));
      combo.addListener(SWT.Selection, event -> commit(field, combo.getText()));
      explain(combo, attribute);
      return () -> combo.select(combo.indexOf(field.text()));
    }
    return text(toolkit.createText(parent, "", SWT.BORDER), field);
  }

  /** Enter, or leaving the field, applies the text; Escape takes it back. */
  private static Runnable text(Text text, Field field) {
    explain(text, field.attribute());
    text.setData(FormToolkit.KEY_DRAW_BORDER, false);
    ControlDecoration error = new ControlDecoration(text, SWT.LEFT | SWT.TOP);
    error.setImage(
        FieldDecorationRegistry.getDefault()
            .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
            .getImage());
    Runnable show =
        () -> {
          if (!text.getText().equals(field.text())) {
            text.setText(field.text());
          }
          error.hide();
        };
    Runnable apply =
        () ->
            commit(field, text.getText())
                .ifPresentOrElse(
                    message -> {
                      error.setDescriptionText(message);
                      error.show();
                      error.showHoverText(message);
                    },
                    show);
    text.addListener(SWT.DefaultSelection, event -> apply.run());
    text.addListener(SWT.FocusOut, event -> apply.run());
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            show.run();
          }
        });
    return show;
  }

  /** Returns why the text cannot be used, if it cannot. */
  private static Optional<String> commit(Field field, String text) {
    try {
      if (!text.equals(field.text()) && field.element().eResource() != null) {
        Edits.apply(field.element(), "Set " + field.attribute().getName(), field.change(text));
      }
      return Optional.empty();
    } catch (InputException e) {
      return Optional.of(e.problems().get(0).message());
    }
  }

  private static void explain(Control control, EAttribute attribute) {
    control.setToolTipText(EcoreUtil.getDocumentation(attribute));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(70, SWT.DEFAULT)
        .applyTo(control);
  }
}
