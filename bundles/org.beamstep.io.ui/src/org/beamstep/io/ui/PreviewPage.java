package org.beamstep.io.ui;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.beamstep.base.InputException;
import org.beamstep.base.Place;
import org.beamstep.base.Problem;
import org.beamstep.base.Progress;
import org.beamstep.ui.MonitorProgress;
import org.beamstep.ui.Query;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.statushandlers.StatusManager;

/**
 * A page that, after each change, works out in the background what Finish would do.
 *
 * @param <T> a plan, which has been checked and has written nothing
 */
public abstract class PreviewPage<T> extends WizardPage {
  /** The place of a problem that lies in a field of the page and in no file. */
  public static final Place FIELD = new Place("", 1, 1);

  private static final int TYPING_PAUSE_MS = 150;

  /** Holds what the fields said, and may run on any thread. */
  public interface Planner<T> {
    T plan() throws InputException;
  }

  /** Writes the files of a plan, and returns them or their folders. */
  interface Writer<T> {
    List<Path> write(T plan, Progress progress) throws InputException;
  }

  private final Query<Runnable> previews = new Query<>("Previewing", Runnable::run);

  private @Nullable Preview preview;

  protected PreviewPage(String title, String description) {
    super(title, title, null);
    setDescription(description);
    setPageComplete(false);
  }

  /** Reads the fields. Throws for one that is empty or wrong. */
  protected abstract Planner<T> planner() throws InputException;

  protected abstract void createFields(Form form);

  protected abstract void show(T plan, Preview into);

  /** The file that is read or written, which may have unsaved changes in an editor. */
  protected abstract Path configuration() throws InputException;

  @Override
  public final void createControl(Composite parent) {
    Form form = new Form(parent, this::changed);
    createFields(form);
    form.separator();
    preview = new Preview(form);
    Dialog.applyDialogFont(form.body());
    setControl(form.body());
    changed();
  }

  protected final void changed() {
    if (getControl() == null) {
      return;
    }
    previews.abandon();
    setPageComplete(false);
    try {
      Planner<T> planner = planner();
      previews.replaceAfter(TYPING_PAUSE_MS, progress -> outcome(planner));
    } catch (InputException e) {
      refuse(e);
    }
  }

  /** Plans again, as files may have changed since the preview, and writes. */
  final boolean finish(Writer<T> writer) {
    try {
      if (!WorkspacePaths.saveEditors(configuration())) {
        return false;
      }
      Planner<T> planner = planner();
      getContainer().run(true, true, monitor -> write(planner, writer, monitor));
      return true;
    } catch (InputException e) {
      setErrorMessage(describe(e));
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof InputException cause) {
        setErrorMessage(describe(cause));
      } else {
        StatusManager.getManager()
            .handle(
                Status.error(getTitle() + " failed", e.getCause()),
                StatusManager.LOG | StatusManager.SHOW);
      }
    } catch (InterruptedException e) {
      setMessage("Cancelled. No file has changed.", INFORMATION);
    }
    return false;
  }

  @Override
  public void dispose() {
    previews.abandon();
    super.dispose();
  }

  /** Plans, and returns what the UI thread is to do about it. */
  private Runnable outcome(Planner<T> planner) {
    try {
      T plan = planner.plan();
      return () -> accept(plan);
    } catch (InputException e) {
      return () -> refuse(e);
    }
  }

  private void write(Planner<T> planner, Writer<T> writer, IProgressMonitor monitor)
      throws InvocationTargetException, InterruptedException {
    try {
      Progress progress = new MonitorProgress(monitor, getTitle());
      T plan = planner.plan();
      progress.report(0, -1);
      for (Path written : writer.write(plan, progress)) {
        WorkspacePaths.refresh(written);
      }
    } catch (CancellationException e) {
      throw new InterruptedException();
    } catch (InputException | CoreException e) {
      throw new InvocationTargetException(e);
    }
  }

  private void accept(T plan) {
    show(plan, Objects.requireNonNull(preview));
    setMessage(null);
    setErrorMessage(null);
    setPageComplete(true);
  }

  private void refuse(InputException cause) {
    Objects.requireNonNull(preview).show(List.of(), Map.of());
    // An empty field is no mistake yet.
    boolean empty = cause instanceof MissingInput;
    setMessage(empty ? describe(cause) : null);
    setErrorMessage(empty ? null : describe(cause));
  }

  public static String describe(InputException cause) {
    Problem problem = cause.problems().get(0);
    Place place = problem.place();
    String text = problem.message() + (problem.message().endsWith("?") ? "" : ".");
    if (place.equals(FIELD)) {
      return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
    return new File(place.file()).getName()
        + (place.line() > 1 ? ", line " + place.line() : "")
        + ": "
        + text;
  }
}
