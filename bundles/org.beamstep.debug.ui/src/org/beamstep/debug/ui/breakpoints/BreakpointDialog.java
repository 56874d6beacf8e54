package org.beamstep.debug.ui.breakpoints;

import java.util.List;
import java.util.Optional;
import org.beamstep.base.Numbers;
import org.beamstep.debug.breakpoints.Breakpoints;
import org.beamstep.debug.breakpoints.Criterion;
import org.beamstep.debug.breakpoints.HardwareBreakpoint;
import org.beamstep.debug.breakpoints.Kind;
import org.beamstep.debug.breakpoints.MarkerBreakpoint;
import org.beamstep.debug.session.Sessions;
import org.beamstep.debug.ui.Workbenches;
import org.beamstep.io.ui.Form;
import org.beamstep.io.ui.WorkspacePaths;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Adds or edits a breakpoint. A line breakpoint has only its hit count to edit. */
final class BreakpointDialog extends TitleAreaDialog {
  private record Fields(Combo file, @Nullable CriterionFields criterion, Text hitCount) {}

  private final String title;
  private final List<IFile> files;
  private IFile file;
  private @Nullable Criterion criterion;
  private int hitCount;
  private @Nullable Fields fields;

  private BreakpointDialog(
      String title, List<IFile> files, @Nullable Criterion criterion, int hitCount) {
    super(Workbenches.window().getShell());
    this.title = title;
    this.files = files;
    this.criterion = criterion;
    this.hitCount = hitCount;
    file = files.get(0);
    setHelpAvailable(false);
  }

  static void add(List<IFile> displays) throws CoreException {
    BreakpointDialog dialog =
        new BreakpointDialog("Add Hardware Breakpoint", displays, Criterion.any(Kind.WRITTEN), 0);
    Criterion chosen = dialog.open() == OK ? dialog.criterion : null;
    if (chosen != null) {
      Breakpoints.add(dialog.file, chosen, dialog.hitCount);
    }
  }

  static void edit(MarkerBreakpoint breakpoint) throws CoreException {
    BreakpointDialog dialog =
        new BreakpointDialog(
            "Edit Breakpoint",
            List.of((IFile) breakpoint.file()),
            breakpoint instanceof HardwareBreakpoint hardware ? hardware.criterion() : null,
            breakpoint.hitCount());
    if (dialog.open() == OK) {
      breakpoint.setHitCount(dialog.hitCount);
      Criterion chosen = dialog.criterion;
      if (chosen != null && breakpoint instanceof HardwareBreakpoint hardware) {
        hardware.setCriterion(chosen);
      }
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(title);
    setTitle(title);
    Composite area = (Composite) super.createDialogArea(parent);
    Form form = new Form(area, this::read);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.body());
    Combo choice = form.choice("F&ile:", SWT.READ_ONLY, files.stream().map(WorkspacePaths::show));
    choice.setEnabled(files.size() > 1);
    Criterion initial = criterion;
    CriterionFields kinds = initial == null ? null : new CriterionFields(form, initial);
    Text count = form.text("&Hit count:", "every hit");
    count.setText(hitCount > 0 ? Integer.toString(hitCount) : "");
    count.setToolTipText("Stop only at this hit, counted from reset");
    fields = new Fields(choice, kinds, count);
    return area;
  }

  @Override
  public void create() {
    super.create();
    read();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  private void read() {
    Fields shown = fields;
    if (shown == null || shown.file().getSelectionIndex() < 0) {
      return;
    }
    file = files.get(shown.file().getSelectionIndex());
    String error = null;
    try {
      hitCount = count(shown.hitCount().getText());
      CriterionFields kinds = shown.criterion();
      if (kinds == null) {
        setMessage("With a hit count, only that pass over the line stops, counted from reset.");
      } else {
        read(kinds.criterion());
      }
    } catch (IllegalArgumentException e) {
      error = e.getMessage();
    }
    setErrorMessage(error == null ? null : error.replace("&", "&&"));
    getButton(IDialogConstants.OK_ID).setEnabled(error == null);
  }

  private void read(Criterion typed) {
    typed.trigger();
    criterion = typed;
    Optional<String> futility =
        Sessions.all().stream()
            .filter(session -> session.display().equals(file))
            .flatMap(session -> typed.futility(session.program()).stream())
            .findFirst();
    setMessage(
        futility.map(reason -> "It will never stop: " + reason).orElse(typed.kind().description()),
        futility.isPresent() ? IMessageProvider.WARNING : IMessageProvider.NONE);
  }

  private static int count(String text) {
    long count = text.isBlank() ? 0 : Numbers.parse(text).orElse(-1);
    if (count < 0 || count > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("the hit count needs a whole number from 1, or nothing");
    }
    return (int) count;
  }
}
