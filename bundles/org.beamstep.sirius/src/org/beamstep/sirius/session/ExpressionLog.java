package org.beamstep.sirius.session;

import java.util.Map;
import org.beamstep.sirius.bridge.Sirius;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Logs the failures of our viewpoint's expressions, which Sirius would pass over in silence. */
public final class ExpressionLog implements IExecutableExtensionFactory {
  @Override
  public Object create() {
    return Sirius.implement("RuntimeLogger", Map.of("error", Sirius.action(ExpressionLog::log)));
  }

  private static void log(Object[] failure) {
    if (failure[0] instanceof EObject description
        && EcoreUtil.getURI(description).toString().contains(Registration.VIEWPOINT_FILE)) {
      Platform.getLog(ExpressionLog.class)
          .error(
              "An expression of "
                  + EcoreUtil.getURI(description).fragment()
                  + " failed: "
                  + failure[2],
              failure[2] instanceof Throwable cause ? cause : null);
    }
  }
}
