package org.beamstep.sirius.session;

import java.lang.ref.WeakReference;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beamstep.model.display.Element;
import org.beamstep.sirius.bridge.Sirius;
import org.beamstep.sirius.layout.BoundsSync;
import org.beamstep.sirius.layout.Gesture;
import org.beamstep.sirius.layout.Notation;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Display;

/** Runs {@link BoundsSync} before each transaction of a session commits. */
final class SyncTrigger {
  /** After Sirius's refresh (1) and after it has made GMF's views (4). */
  private static final int PRIORITY = 100;

  private final EditingDomain domain;
  private final AtomicBoolean asking = new AtomicBoolean();
  private WeakReference<Object> transaction = new WeakReference<>(this);

  private SyncTrigger(EditingDomain domain) {
    this.domain = domain;
  }

  static void install(DiagramSession session) {
    SyncTrigger sync = new SyncTrigger(session.domain());
    Object trigger =
        Sirius.implement(
            "ModelChangeTrigger",
            Map.of(
                "priority",
                none -> PRIORITY,
                "localChangesAboutToCommit",
                changes -> sync.react((Collection<?>) changes[0])));
    Sirius.run(
        Sirius.get(session.handle(), "Session.getEventBroker()"),
        "SessionEventBroker.addLocalTrigger(NotificationFilter, ModelChangeTrigger)",
        Sirius.constant("NotificationFilter.NOT_TOUCH"),
        trigger);
  }

  private Object react(Collection<?> changes) {
    // Triggers run again on what triggers changed. Only the first round is the user's doing.
    Object root =
        Sirius.get(
            Sirius.get(domain, "InternalTransactionalEditingDomain.getActiveTransaction()"),
            "InternalTransaction.getRoot()");
    boolean first = root != transaction.get();
    transaction = new WeakReference<>(root);
    askIfReadOnly(changes);
    if (BoundsSync.diagrams(domain.getResourceSet()).isEmpty()) {
      return Sirius.make("Options.newNone()");
    }
    Gesture gesture =
        first ? Gesture.of(changes.stream().map(Notification.class::cast).toList()) : Gesture.NONE;
    return Sirius.make(
        "Options.newSome(Object)",
        Edits.command(domain, "Update Layout", () -> reconcile(gesture)));
  }

  /** Sirius would take an edit of a read-only file, and then skip the file when it saves. */
  private void askIfReadOnly(Collection<?> changes) {
    IFile[] locked =
        changes.stream()
            .map(change -> ((Notification) change).getNotifier())
            .filter(Element.class::isInstance)
            .flatMap(part -> Selections.file((Element) part).stream())
            .distinct()
            .filter(IFile::isReadOnly)
            .toArray(IFile[]::new);
    if (locked.length > 0 && asking.compareAndSet(false, true)) {
      Display.getDefault()
          .asyncExec(
              () -> {
                if (!ResourcesPlugin.getWorkspace()
                    .validateEdit(locked, IWorkspace.VALIDATE_PROMPT)
                    .isOK()) {
                  domain.getCommandStack().undo();
                }
                asking.set(false);
              });
    }
  }

  private void reconcile(Gesture gesture) {
    List<EObject> diagrams = BoundsSync.diagrams(domain.getResourceSet());
    BoundsSync.reconcile(diagrams, gesture);
    // Sirius would go on to move new boxes, pinned or not, and to arrange a new diagram as a whole.
    for (EObject diagram : diagrams) {
      Sirius.run(
          Sirius.constant("SiriusLayoutDataManager.INSTANCE"),
          "SiriusLayoutDataManager.removeLayoutViews(Diagram)",
          diagram);
      Object notYetOpened = Sirius.constant("NotYetOpenedDiagramAdapter.INSTANCE");
      Notation.reference(diagram, "element")
          .ifPresent(element -> element.eAdapters().remove(notYetOpened));
    }
  }
}
