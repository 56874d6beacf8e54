package org.beamstep.sirius.session;

import java.util.Map;
import org.beamstep.sirius.bridge.Sirius;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.swt.widgets.Display;

/** Hooks into every Sirius session, however it was opened. */
public final class SessionHook implements IExecutableExtensionFactory {
  @Override
  public Object create() {
    return Sirius.implement(
        "SessionManagerListener",
        Map.of(
            "notifyAddSession",
                Sirius.action(session -> SyncTrigger.install(new DiagramSession(session[0]))),
            "notify", Sirius.action(event -> notify(new DiagramSession(event[0]), event[1]))));
  }

  private static void notify(DiagramSession session, Object event) {
    if (event.equals(Sirius.constant("SessionListener.OPENING"))) {
      Decorations.register();
    } else if (event.equals(Sirius.constant("SessionListener.REPLACED"))
        && session.hasOurDiagrams()) {
      Display.getDefault().asyncExec(session::saveDiagramsIfModelsAreSaved);
    }
  }
}
