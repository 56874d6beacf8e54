package org.beamstep.ide.check;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceProxy;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Checks a file again whenever it or a file that it depends on changes. This is a listener and not
 * a builder, because a builder would have to be added to each project first.
 */
public final class WorkspaceChecker extends Job implements IResourceChangeListener {
  static final WorkspaceChecker INSTANCE = new WorkspaceChecker();

  /** Long enough for a batch of files to arrive, or for a closing editor to drop its text. */
  private static final int DELAY_MILLIS = 300;

  private final Set<IFile> due = ConcurrentHashMap.newKeySet();

  /** Names only: a file of the same name elsewhere costs one needless check. */
  private final Map<IFile, Set<String>> inputNames = new ConcurrentHashMap<>();

  private volatile boolean stopped;

  private WorkspaceChecker() {
    super("Checking display configurations");
    setSystem(true);
  }

  public static void start() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(INSTANCE, IResourceChangeEvent.POST_CHANGE);
    try {
      ResourcesPlugin.getWorkspace().getRoot().accept(INSTANCE::found, IResource.NONE);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** Ends the checking, so that nothing touches the workspace while it closes. */
  public static void stop() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(INSTANCE);
    INSTANCE.stopped = true;
    INSTANCE.cancel();
  }

  @Override
  public boolean shouldSchedule() {
    return !stopped;
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    try {
      event.getDelta().accept(this::changed);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    for (IFile file : Set.copyOf(due)) {
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      due.remove(file);
      check(file);
    }
    return Status.OK_STATUS;
  }

  private boolean found(IResourceProxy proxy) {
    if (proxy.getType() == IResource.FILE && FileCheck.applies(proxy.getName())) {
      checkSoon((IFile) proxy.requestResource());
    }
    return true;
  }

  private boolean changed(IResourceDelta delta) {
    int contentFlags = IResourceDelta.CONTENT | IResourceDelta.REPLACED;
    if (delta.getResource() instanceof IFile file
        && (delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & contentFlags) != 0)) {
      if (FileCheck.applies(file.getName())) {
        checkSoon(file);
      }
      String name = FileCheck.nameKey(file.getName());
      inputNames.forEach(
          (dependent, names) -> {
            if (names.contains(name)) {
              checkSoon(dependent);
            }
          });
    }
    return true;
  }

  void checkSoon(IFile file) {
    due.add(file);
    schedule(DELAY_MILLIS);
  }

  private void check(IFile file) {
    if (!file.isAccessible()
        || file.getLocation() == null
        || file.isDerived(IResource.CHECK_ANCESTORS)) {
      inputNames.remove(file);
      return;
    }
    Set<String> names = ConcurrentHashMap.newKeySet();
    inputNames.put(file, names);
    try {
      new FileCheck(file, names::add).run().mark(file);
    } catch (CoreException e) {
      // A file that went away meanwhile needs no markers.
      if (file.isAccessible()) {
        ILog.get().log(e.getStatus());
      }
    }
  }
}
