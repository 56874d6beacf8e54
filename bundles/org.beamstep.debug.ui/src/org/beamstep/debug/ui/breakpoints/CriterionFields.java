package org.beamstep.debug.ui.breakpoints;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamstep.debug.breakpoints.Criterion;
import org.beamstep.debug.breakpoints.Field;
import org.beamstep.debug.breakpoints.Kind;
import org.beamstep.io.ui.Form;
import org.beamstep.sim.signal.Signal;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** A choice of kind, and the fields that the chosen kind has. */
final class CriterionFields {
  private final Combo kind;
  private final Map<Field, Text> texts = new EnumMap<>(Field.class);
  private final Map<Field, List<Control>> rows = new EnumMap<>(Field.class);

  CriterionFields(Form form, Criterion initial) {
    kind = form.choice("&Stop at:", SWT.READ_ONLY, Stream.of(Kind.values()).map(Kind::title));
    kind.select(initial.kind().ordinal());
    Control last = kind;
    for (Field field : Field.values()) {
      Text text = form.text(field.label() + ":", field.hint());
      text.setText(initial.value(field));
      texts.put(field, text);
      rows.put(field, form.since(last));
      last = text;
      if (field == Field.CONDITION) {
        completeSignals(text);
      }
    }
    kind.addListener(SWT.Modify, event -> showRows());
    showRows();
    kind.setFocus();
  }

  Criterion criterion() {
    Map<Field, String> values = new EnumMap<>(Field.class);
    texts.forEach((field, text) -> values.put(field, text.getText()));
    return new Criterion(Kind.values()[Math.max(0, kind.getSelectionIndex())], values);
  }

  private void showRows() {
    List<Field> shown = criterion().kind().fields();
    rows.forEach((field, row) -> Form.show(row, shown.contains(field)));
    Shell shell = kind.getShell();
    Point size = shell.getSize();
    if (shell.isVisible()) {
      shell.setSize(size.x, Math.max(size.y, shell.computeSize(size.x, SWT.DEFAULT, true).y));
    }
  }

  private static void completeSignals(Text text) {
    text.setToolTipText("Ctrl+Space lists the signals");
    new ContentProposalAdapter(
            text,
            new TextContentAdapter(),
            CriterionFields::proposals,
            KeyStroke.getInstance(SWT.CTRL, SWT.SPACE),
            null)
        .setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
  }

  private static IContentProposal[] proposals(String text, int caret) {
    String before = text.substring(0, caret).replaceFirst("\\w+$", "");
    String typed = text.substring(before.length(), caret);
    return Arrays.stream(Signal.values())
        .filter(signal -> signal.label().regionMatches(true, 0, typed, 0, typed.length()))
        .map(
            signal ->
                new ContentProposal(
                    before + signal.label() + text.substring(caret),
                    signal.label() + " \u2013 " + signal.description(),
                    null,
                    before.length() + signal.label().length()))
        .toArray(IContentProposal[]::new);
  }
}
