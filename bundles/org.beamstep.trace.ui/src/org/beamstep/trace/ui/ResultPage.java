package org.beamstep.trace.ui;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.beamstep.base.Progress;
import org.beamstep.ui.MonitorProgress;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;

/** Runs a request as a job, and shows its progress and then its outcome under a headline. */
final class ResultPage {
  private final Composite root;
  private final Display display;
  private final ResourceManager resources;
  private final Label icon;
  private final Label headline;
  private final ProgressBar bar;
  private final Button again;
  private final Composite body;
  private Request request;
  private @Nullable Job running;

  ResultPage(Composite parent, Request first) {
    request = first;
    display = parent.getDisplay();
    root = new Composite(parent, SWT.NONE);
    resources = new LocalResourceManager(JFaceResources.getResources(), root);
    boolean comparing = first.display().isPresent();
    GridLayoutFactory.swtDefaults().numColumns(comparing ? 5 : 6).applyTo(root);
    icon = new Label(root, SWT.NONE);
    headline =
        WidgetFactory.label(SWT.NONE)
            .font(JFaceResources.getBannerFont())
            .layoutData(
                GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .create())
            .create(root);
    bar = new ProgressBar(root, SWT.NONE);
    again = button("", this::againOrCancel);
    button("&Pins...", () -> ask(comparing ? new CompareWizard() : new MeasureWizard()));
    if (!comparing) {
      button("Compare with &Model...", () -> ask(new CompareWizard()));
    }
    body = new Composite(root, SWT.NONE);
    body.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().span(comparing ? 5 : 6, 1).grab(true, true).applyTo(body);
    root.addDisposeListener(event -> cancel());
  }

  void start(Request next) {
    cancel();
    request = next;
    String task =
        (next.display().isPresent() ? "Comparing " : "Measuring ") + next.trace().getFileName();
    Job job = Job.create(task, (IJobFunction) monitor -> work(next, task, monitor));
    running = job;
    icon.setImage(null);
    bar.setSelection(0);
    showState(task + "...");
    job.schedule();
  }

  void setFocus() {
    if (!body.setFocus()) {
      again.setFocus();
    }
  }

  private void againOrCancel() {
    if (running != null) {
      cancel();
      show(cancelled());
    } else if (request.saveEditors()) {
      start(request);
    }
  }

  private void cancel() {
    Job job = running;
    running = null;
    if (job != null) {
      job.cancel();
    }
  }

  private IStatus work(Request next, String task, IProgressMonitor monitor) {
    Job job = Job.getJobManager().currentJob();
    Progress progress = new MonitorProgress(monitor, task);
    AtomicInteger shown = new AtomicInteger();
    Outcome outcome = new Outcome.Failed("The work failed.", "The Error Log view has the cause.");
    try {
      outcome =
          Outcome.of(
              next,
              (done, total) -> {
                progress.report(done, total);
                int percent = (int) (100 * done / total);
                if (percent > shown.getAndAccumulate(percent, Math::max)) {
                  whileCurrent(job, () -> bar.setSelection(percent), () -> {});
                }
              });
      return Status.OK_STATUS;
    } catch (CancellationException e) {
      outcome = cancelled();
      return Status.CANCEL_STATUS;
    } finally {
      Outcome last = outcome;
      whileCurrent(job, () -> show(last), last::discard);
    }
  }

  private void whileCurrent(Job job, Runnable action, Runnable otherwise) {
    if (!display.isDisposed()) {
      display.asyncExec(() -> (job.equals(running) ? action : otherwise).run());
    }
  }

  private void show(Outcome outcome) {
    running = null;
    List.of(body.getChildren()).forEach(Control::dispose);
    outcome.fill(body);
    icon.setImage(resources.create(outcome.icon()));
    showState(outcome.headline());
    if (again.isFocusControl()) {
      body.setFocus();
    }
  }

  private void showState(String text) {
    headline.setText(text.replace("&", "&&"));
    bar.setVisible(running != null);
    // An earlier result stays in view, but must not pass for the new one.
    body.setEnabled(running == null);
    again.setText(running != null ? "&Cancel" : "Read A&gain");
    root.layout(true, true);
  }

  private void ask(TraceWizard wizard) {
    new WizardDialog(root.getShell(), wizard.from(request)).open();
  }

  private Button button(String text, Runnable action) {
    return WidgetFactory.button(SWT.PUSH).text(text).onSelect(event -> action.run()).create(root);
  }

  private static Outcome cancelled() {
    return new Outcome.Failed("Cancelled.", "Read Again starts over.");
  }
}
