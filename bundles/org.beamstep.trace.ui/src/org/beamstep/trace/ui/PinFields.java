package org.beamstep.trace.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.beamstep.trace.pins.Pin;
import org.beamstep.trace.pins.PinMap;
import org.beamstep.trace.vcd.TraceSignal;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;

/** A field for each pin. Its first item is the guess; any other text is the user's choice. */
final class PinFields {
  private static final String NOT_FOUND = "(not found)";

  /** A longer list is slow to fill and no help; any name can be typed. */
  private static final int MOST_ITEMS = 200;

  private static final int FIELD_WIDTH = 230;

  /** Left and right column, row by row. */
  private static final List<Pin> LAYOUT =
      List.of(
          Pin.CLK, Pin.RED, Pin.HSYNC, Pin.GREEN, Pin.VSYNC, Pin.BLUE, Pin.DE, Pin.RGB, Pin.CE,
          Pin.LINE, Pin.RESET);

  private final Map<Pin, Combo> combos = new EnumMap<>(Pin.class);
  private boolean filling;

  PinFields(Composite form, Map<Pin, String> choices, Runnable changed) {
    Group group = new Group(form, SWT.NONE);
    group.setText("Pins: pick a signal, or type ~name, name[7:4] or a,b");
    GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(group);
    GridLayoutFactory.swtDefaults().numColumns(4).applyTo(group);
    for (Pin pin : LAYOUT) {
      new Label(group, SWT.NONE).setText(pin.label() + ":");
      Combo combo = new Combo(group, SWT.DROP_DOWN);
      combo.setToolTipText(pin.description());
      combo.setItems(NOT_FOUND);
      combo.setText(choices.getOrDefault(pin, NOT_FOUND));
      combo.addListener(
          SWT.Modify,
          event -> {
            if (!filling) {
              changed.run();
            }
          });
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(FIELD_WIDTH, SWT.DEFAULT)
          .applyTo(combo);
      combos.put(pin, combo);
    }
  }

  /** The items of each field. It may run on any thread. */
  static Map<Pin, List<String>> items(PinMap guess, List<TraceSignal> signals) {
    Map<Pin, List<String>> items = new EnumMap<>(Pin.class);
    for (Pin pin : Pin.values()) {
      String guessed = guess.signals().get(pin);
      List<String> names =
          new ArrayList<>(List.of(guessed == null ? NOT_FOUND : guessed + " (guess)", PinMap.NONE));
      signals.stream()
          .filter(signal -> signal.logic() && pin.takes(signal.width()))
          .sorted(Comparator.comparingInt(signal -> signal.scope().length()))
          .limit(MOST_ITEMS)
          .forEach(signal -> names.add(signal.name()));
      items.put(pin, names);
    }
    return items;
  }

  /** Keeps what the user chose. */
  void offer(Map<Pin, List<String>> items) {
    filling = true;
    combos.forEach(
        (pin, combo) -> {
          List<String> names = items.getOrDefault(pin, List.of(NOT_FOUND));
          if (!combo.isDisposed() && !names.equals(List.of(combo.getItems()))) {
            String text = isChosen(combo) ? combo.getText() : names.get(0);
            combo.setItems(names.toArray(String[]::new));
            combo.setText(text);
          }
        });
    filling = false;
  }

  Map<Pin, String> choices() {
    Map<Pin, String> choices = new EnumMap<>(Pin.class);
    combos.forEach(
        (pin, combo) -> {
          if (isChosen(combo)) {
            // Editing a guess in place leaves its mark behind.
            choices.put(pin, combo.getText().replace(" (guess)", ""));
          }
        });
    return choices;
  }

  private static boolean isChosen(Combo combo) {
    return !combo.getText().isBlank() && !combo.getText().equals(combo.getItem(0));
  }
}
