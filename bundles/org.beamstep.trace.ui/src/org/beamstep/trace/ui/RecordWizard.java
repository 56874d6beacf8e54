package org.beamstep.trace.ui;

import java.util.concurrent.CancellationException;
import org.beamstep.base.AtomicFile;
import org.beamstep.base.InputException;
import org.beamstep.base.Progress;
import org.beamstep.io.ui.PreviewPage;
import org.beamstep.io.ui.WorkspacePaths;
import org.beamstep.sim.Run;
import org.beamstep.sim.RunLength;
import org.beamstep.trace.record.RunRecorder;
import org.beamstep.ui.MonitorProgress;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;

/** The command line's {@code run --vcd}, in the IDE. It writes in the background. */
public final class RecordWizard extends Wizard implements IExportWizard {
  private RecordPage page = new RecordPage("");

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("Export");
    IResource selected = WorkspacePaths.selected(workbench, selection);
    page =
        new RecordPage(
            selected != null && TraceWizard.isDisplay(selected.getName())
                ? WorkspacePaths.show(selected)
                : "");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      if (!WorkspacePaths.saveEditors(page.configuration())) {
        return false;
      }
      PreviewPage.Planner<RecordPage.Plan> planner = page.planner();
      Job job = Job.create("Writing the trace", (IJobFunction) monitor -> write(planner, monitor));
      job.setUser(true);
      job.schedule();
      return true;
    } catch (InputException e) {
      page.setErrorMessage(PreviewPage.describe(e));
      return false;
    }
  }

  private static IStatus write(
      PreviewPage.Planner<RecordPage.Plan> planner, IProgressMonitor monitor) {
    try {
      RecordPage.Plan plan = planner.plan();
      Progress progress = new MonitorProgress(monitor, "Writing " + plan.file().getFileName());
      // The fast run tells how many frames the slow one has before it.
      Progress cancellable = (frame, total) -> progress.report(0, -1);
      RunLength length =
          plan.length().total() > 0
              ? plan.length()
              : new RunLength(
                  Run.of(plan.program(), plan.length(), cancellable).frameCrcs().length);
      AtomicFile.write(
          plan.file(), RunRecorder.content(plan.file(), plan.program(), length, progress));
      WorkspacePaths.refresh(plan.file());
      return Status.OK_STATUS;
    } catch (CancellationException e) {
      return Status.CANCEL_STATUS;
    } catch (InputException e) {
      return Status.error(PreviewPage.describe(e));
    } catch (CoreException e) {
      return e.getStatus();
    }
  }
}
