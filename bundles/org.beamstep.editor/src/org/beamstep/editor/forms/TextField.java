package org.beamstep.editor.forms;

import org.beamstep.base.InputException;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/** A typed value. Enter, leaving the field or saving commits it; Escape takes it back. */
final class TextField {
  private final Binding binding;
  private final Text text;
  private final ControlDecoration fault;
  private boolean refreshing;
  private boolean typed;
  private String shown = "";

  TextField(Text text, Binding binding) {
    this.text = text;
    this.binding = binding;
    fault = new ControlDecoration(text, SWT.LEFT | SWT.CENTER);
    fault.setImage(
        FieldDecorationRegistry.getDefault()
            .getFieldDecoration(FieldDecorationRegistry.DEC_ERROR)
            .getImage());
    fault.hide();
    text.addListener(SWT.Modify, event -> modified());
    text.addListener(SWT.DefaultSelection, event -> commit());
    text.addListener(
        SWT.FocusOut,
        event -> {
          commit();
          if (fault.isVisible()) {
            revert();
          }
        });
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            revert();
          }
          // Tab leaves a field of several lines too.
          event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT;
        });
  }

  void refresh() {
    String value = binding.text();
    if (typed && !value.equals(shown)) {
      // Undo, or a change on disk, outdates what was being typed.
      revert();
    } else if (!typed && !value.equals(text.getText())) {
      refreshing = true;
      text.setText(value);
      refreshing = false;
    }
    shown = value;
  }

  private void modified() {
    if (!refreshing) {
      typed = true;
      binding.document().setDraft(this::commit);
      if (fault.isVisible()) {
        fault.hideHover();
        fault.hide();
      }
    }
  }

  private void commit() {
    if (!typed) {
      return;
    }
    binding.document().setDraft(null);
    try {
      Object value = binding.parse(text.getText());
      typed = false;
      binding.set(value);
    } catch (InputException e) {
      String message = e.problems().get(0).message().replace("; ", ";\n").replace(", ", ",\n");
      fault.setDescriptionText(message);
      fault.show();
      fault.showHoverText(message);
    }
  }

  private void revert() {
    typed = false;
    binding.document().setDraft(null);
    fault.hideHover();
    fault.hide();
    refresh();
  }
}
