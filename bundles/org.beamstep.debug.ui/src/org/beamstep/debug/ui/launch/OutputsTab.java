package org.beamstep.debug.ui.launch;

import org.beamstep.debug.launch.Output;
import org.beamstep.io.ui.Browse;
import org.beamstep.io.ui.Form;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;

/** The files that a plain run saves. */
final class OutputsTab extends FormTab {
  OutputsTab() {
    super("Outputs");
  }

  @Override
  void fill(Form form) {
    row(form, Output.PNG, "&Last frame (PNG):", "*.png");
    row(form, Output.DUMP, "&Buffer ($readmemh):", "*.hex");
    row(form, Output.VCD, "&Trace (VCD):", "*.vcd");
    note(form, "A relative path starts at the configuration's folder. Each run replaces the file.");
  }

  private void row(Form form, Output output, String label, String pattern) {
    form.label(label);
    bind(
        form.path("not saved", field -> browse(field, pattern)),
        output.attribute(),
        "",
        settings -> settings.outputs().getOrDefault(output, ""));
  }

  private static void browse(Text field, String pattern) {
    String chosen = Browse.dialog(field.getShell(), SWT.SAVE, pattern).open();
    if (chosen != null) {
      field.setText(chosen);
    }
  }
}
