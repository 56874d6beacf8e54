package org.beamstep.sirius.properties;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.beamstep.base.Numbers;
import org.beamstep.model.convert.Parts;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayPackage;
import org.beamstep.model.display.Element;
import org.beamstep.model.display.PaletteEntry;
import org.beamstep.model.display.Window;
import org.beamstep.model.ops.PaletteOps;
import org.beamstep.model.spec.ColorSpec;
import org.beamstep.model.validation.Finding;
import org.beamstep.model.validation.QuickFix;
import org.beamstep.sirius.services.Badge;
import org.beamstep.sirius.services.Checks;
import org.beamstep.sirius.services.Field;
import org.beamstep.sirius.services.Looks;
import org.beamstep.sirius.session.BadgeImages;
import org.beamstep.sirius.session.Edits;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The problems of one part, with their quick fixes, and a field for each of its attributes. */
final class PartForm {
  private static final int FIELDS_ACROSS = 4;

  private final FormToolkit toolkit;
  private final Element part;
  private final Composite form;
  private final Composite problems;
  private final List<Runnable> updates = new ArrayList<>();

  PartForm(Composite parent, FormToolkit toolkit, Element part) {
    this.toolkit = toolkit;
    this.part = part;
    form = toolkit.createComposite(parent);
    GridLayoutFactory.swtDefaults().numColumns(2 * FIELDS_ACROSS).spacing(8, 4).applyTo(form);
    List<EAttribute> attributes = new ArrayList<>(part.eClass().getEAllAttributes());
    attributes.sort(Comparator.comparingInt(PartForm::rank));
    for (EAttribute attribute : attributes) {
      label(attribute.getName());
      updates.add(FieldControls.create(form, toolkit, new Field(part, attribute)));
      if (attribute == DisplayPackage.Literals.PALETTE_ENTRY__RGB) {
        PaletteEntry entry = (PaletteEntry) part;
        chooser(
            () -> Numbers.parseRgb(String.valueOf(entry.getRgb())).orElse(0),
            rgb -> entry.setRgb(Numbers.formatRgb(rgb)),
            () -> true);
      } else if (attribute == DisplayPackage.Literals.WINDOW__BACKGROUND) {
        backgroundChooser((Window) part);
      }
    }
    widenLast();
    problems = toolkit.createComposite(form);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(problems);
    GridDataFactory.fillDefaults().span(2 * FIELDS_ACROSS, 1).grab(true, false).applyTo(problems);
    problems.moveAbove(null);
    update();
  }

  Element part() {
    return part;
  }

  Control control() {
    return form;
  }

  void update() {
    updates.forEach(Runnable::run);
    Arrays.stream(problems.getChildren()).forEach(Control::dispose);
    List<Finding> findings = Checks.within(part);
    findings.forEach(this::describe);
    ((GridData) problems.getLayoutData()).exclude = findings.isEmpty();
    problems.setVisible(!findings.isEmpty());
    form.layout(true, true);
  }

  /** Geometry has the first row to itself, and long texts come last. */
  private static int rank(EAttribute attribute) {
    if (attribute.getEContainingClass() == DisplayPackage.Literals.AREA) {
      return 0;
    }
    if (attribute == DisplayPackage.Literals.ELEMENT__DESCRIPTION) {
      return 3;
    }
    return attribute.isMany() ? 2 : 1;
  }

  /** Gives the last label and field a row of their own. */
  private void widenLast() {
    Control[] controls = form.getChildren();
    int before = controls.length - 2;
    if (before > 0) {
      ((GridData) controls[before - 1].getLayoutData()).horizontalSpan +=
          Math.floorMod(-before, 2 * FIELDS_ACROSS);
    }
    ((GridData) controls[before + 1].getLayoutData()).horizontalSpan = 2 * FIELDS_ACROSS - 1;
  }

  private void label(String text) {
    toolkit.createLabel(form, text + ":");
  }

  /** Sets the palette entry that the background's code stands for. */
  private void backgroundChooser(Window window) {
    Adapter adapter = Parts.adapterOf(window);
    Supplier<Optional<Integer>> index =
        () ->
            Looks.backgroundValue(window)
                .filter(
                    value ->
                        PaletteOps.colorsWindows(adapter)
                            && value >= 0
                            && value < ColorSpec.PALETTE_SIZE);
    chooser(
        () -> Looks.background(window),
        rgb -> index.get().ifPresent(value -> PaletteOps.set(adapter, value, rgb)),
        () -> index.get().isPresent());
  }

  private void chooser(
      Supplier<Integer> color, Consumer<Integer> change, Supplier<Boolean> enabled) {
    label("color");
    ColorSelector chooser = new ColorSelector(form);
    GridDataFactory.swtDefaults().applyTo(chooser.getButton());
    chooser.addListener(
        event -> {
          RGB chosen = chooser.getColorValue();
          Edits.apply(
              part,
              "Set Color",
              () -> change.accept(chosen.red << 16 | chosen.green << 8 | chosen.blue));
        });
    updates.add(
        () -> {
          int rgb = color.get();
          chooser.setColorValue(new RGB(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF));
          chooser.setEnabled(enabled.get());
        });
  }

  private void describe(Finding finding) {
    Label icon = toolkit.createLabel(problems, "");
    icon.setImage(BadgeImages.of(finding.isError() ? Badge.Kind.ERROR : Badge.Kind.WARNING));
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .span(1, 1 + finding.fixes().size())
        .applyTo(icon);
    Label message =
        toolkit.createLabel(
            problems, LegacyActionTools.escapeMnemonics(finding.message()), SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(message);
    for (QuickFix fix : finding.fixes()) {
      toolkit
          .createButton(problems, LegacyActionTools.escapeMnemonics(fix.label()), SWT.PUSH)
          .addListener(SWT.Selection, event -> Edits.apply(part, fix.label(), fix::apply));
    }
  }
}
