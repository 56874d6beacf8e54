package org.beamstep.editor.color;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.Form;
import org.beamstep.editor.forms.Page;
import org.beamstep.editor.forms.Subject;
import org.beamstep.model.convert.Sizes;
import org.beamstep.model.display.CharacterFont;
import org.beamstep.model.display.ColorStage;
import org.beamstep.model.display.DisplayFactory;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.display.MissingBits;
import org.beamstep.model.display.PaletteEntry;
import org.beamstep.model.ops.Stages;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The palette, the color mode and the character generator. */
public final class ColorPage extends Page {
  private @Nullable PaletteGrid grid;

  public ColorPage(Composite parent, DisplayDocument document) {
    super(parent, document);
    split(56, this::palette, this::forms);
  }

  @Override
  public boolean shows(EObject element) {
    return element instanceof ColorStage
        || element instanceof PaletteEntry
        || element instanceof CharacterFont;
  }

  private void palette(Composite parent) {
    PaletteGrid entries = new PaletteGrid(parent, this);
    grid = entries;
    focusFirst(entries);
    note(
        parent,
        adapter ->
            Sizes.isIndexed(adapter)
                ? "Double-click an entry, or press Enter, to choose its color. Those marked with a dot are not set."
                : "Entries 0 to 127 supply the DAC bits that a direct-color word lacks. Setting one spoils the picture, as it would on the board.");
  }

  private void forms(Composite parent) {
    PaletteGrid entries = Objects.requireNonNull(grid);
    Form color = form(parent, "Color", Subject.part(Literals.ADAPTER__COLOR, Stages::color), 2);
    color.choice("Mode:", Literals.COLOR_STAGE__MODE, null);
    color.choiceOf("DAC bits:", Literals.COLOR_STAGE__DAC_BITS, List.of(8, 6));
    color.enableIf(
        color.choice("Missing bits:", Literals.COLOR_STAGE__MISSING_BITS, null),
        adapter -> !Sizes.isIndexed(adapter));
    color.enableIf(
        color.text("Constant:", Literals.COLOR_STAGE__CONSTANT),
        adapter ->
            !Sizes.isIndexed(adapter)
                && adapter.getColor().getMissingBits() == MissingBits.CONSTANT);
    color.description();

    Form entry =
        form(
            parent,
            "Entry",
            new Subject(
                adapter ->
                    Optional.of(
                        entries
                            .entry(adapter)
                            .orElseGet(DisplayFactory.eINSTANCE::createPaletteEntry)),
                adapter -> Optional.of(entries.define(adapter))),
            2);
    onRefresh(
        () ->
            document()
                .model()
                .ifPresent(
                    adapter ->
                        entry.setHeading("Entry " + entries.describe(adapter, entries.index()))));
    entry.text("RGB:", Literals.PALETTE_ENTRY__RGB).setMessage("#RRGGBB");
    button(entry.control(), "Choose...", entries::choose);
    Button clear = button(entry.control(), "Clear", entries::clear);
    onRefresh(() -> clear.setEnabled(document().model().flatMap(entries::entry).isPresent()));
    entry.description();

    presence(parent, "Cells are characters of a font", Literals.ADAPTER__FONT, Stages::font);
    Form font = form(parent, "", Subject.optional(Literals.ADAPTER__FONT), 2);
    font.file("Font file:", Literals.CHARACTER_FONT__FILE);
    font.text("Foreground:", Literals.CHARACTER_FONT__FOREGROUND);
    font.text("Background:", Literals.CHARACTER_FONT__BACKGROUND);
    font.description();
  }
}
