package org.beamstep.trace.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.beamstep.base.InputException;
import org.beamstep.io.ui.PreviewPage;
import org.beamstep.io.ui.WorkspacePaths;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Sets up a measurement or a comparison, which then runs in its editor. */
abstract class TraceWizard extends Wizard implements IImportWizard {
  private static final String TRACE = "vcd";
  private static final String DISPLAY = "display";
  private static final String SETTLED = "settled";

  private final boolean comparing;
  private final IDialogSettings last =
      DialogSettings.getOrCreateSection(
          PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(TraceWizard.class))
              .getDialogSettings(),
          "last");
  private @Nullable TracePage page;

  TraceWizard(boolean comparing) {
    this.comparing = comparing;
    setWindowTitle(comparing ? "Compare" : "Measure");
  }

  static boolean isTrace(String name) {
    return name.toLowerCase(Locale.ROOT).matches(".*\\.vcd(\\.[gx]z)?");
  }

  static boolean isDisplay(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith("." + DISPLAY);
  }

  /** What is not selected is the file of the same name beside what is, or as it was last time. */
  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    List<IFile> files = new ArrayList<>();
    for (Object element :
        selection.size() > 1
            ? selection.toArray()
            : new @Nullable Object[] {WorkspacePaths.selected(workbench, selection)}) {
      IFile file = Adapters.adapt(element, IFile.class);
      if (file != null) {
        files.add(file);
      }
    }
    start(
        new TracePage.Start(
            pick(files, TraceWizard::isTrace, TRACE),
            pick(files, TraceWizard::isDisplay, DISPLAY),
            Map.of(),
            last.getBoolean(SETTLED)));
  }

  /** Starts from an earlier request. */
  TraceWizard from(Request request) {
    List<IFile> trace = WorkspacePaths.file(request.trace()).stream().toList();
    String display =
        request
            .display()
            .map(WorkspacePaths::show)
            .orElseGet(() -> pick(trace, TraceWizard::isDisplay, DISPLAY));
    start(
        new TracePage.Start(
            WorkspacePaths.show(request.trace()), display, request.pins(), request.settled()));
    return this;
  }

  private String pick(List<IFile> selected, Predicate<String> kind, String extension) {
    Stream<IFile> siblings =
        selected.stream()
            .map(
                file ->
                    file.getParent()
                        .getFile(
                            IPath.fromOSString(
                                file.getName().replaceFirst("\\.\\w+(\\.[gx]z)?$", "")
                                    + "."
                                    + extension)));
    return Stream.concat(selected.stream(), siblings)
        .filter(file -> file.exists() && kind.test(file.getName()))
        .findFirst()
        .map(WorkspacePaths::show)
        .orElse(Objects.requireNonNullElse(last.get(extension), ""));
  }

  @Override
  public boolean performFinish() {
    TracePage shown = Objects.requireNonNull(page);
    try {
      Request request = shown.request();
      if (!request.saveEditors()) {
        return false;
      }
      last.put(TRACE, WorkspacePaths.show(request.trace()));
      request
          .display()
          .ifPresent(
              display -> {
                last.put(DISPLAY, WorkspacePaths.show(display));
                last.put(SETTLED, request.settled());
              });
      ResultEditor.open(request);
      return true;
    } catch (InputException e) {
      shown.setErrorMessage(PreviewPage.describe(e));
    } catch (PartInitException e) {
      shown.setErrorMessage(e.getMessage());
    }
    return false;
  }

  private void start(TracePage.Start start) {
    TracePage only = new TracePage(comparing, start);
    page = only;
    addPage(only);
  }
}
