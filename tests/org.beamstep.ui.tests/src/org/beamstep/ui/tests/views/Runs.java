package org.beamstep.ui.tests.views;

import java.util.concurrent.Callable;
import org.beamstep.debug.session.Session;
import org.beamstep.sim.Machine;
import org.beamstep.ui.tests.debug.Debugging;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;

/** Sessions stopped where a test needs them. */
final class Runs {
  private Runs() {}

  static Session conformance(String name, int scriptLine) throws Exception {
    return at(TestProject.create(name).conformance(name), scriptLine);
  }

  static Session at(IFile display, int scriptLine) throws Exception {
    Workbench.showPerspective("org.beamstep.debug.ui.perspective");
    Session session = Debugging.launch(display);
    if (scriptLine > 0) {
      toLine(session, scriptLine);
    }
    return session;
  }

  /** A configuration of the given elements, with a script. */
  static IFile written(String elements, String script) throws Exception {
    TestProject project = TestProject.create("written");
    project.write("a.scan", script);
    return project.write(
        "a.display",
        "<display:Adapter xmlns:display=\"urn:beamstep:display:1\">"
            + elements
            + "</display:Adapter>");
  }

  static Machine toLine(Session session, int scriptLine) {
    session.runToLine(scriptLine, false);
    return shown(session);
  }

  static Machine toClock(Session session, long clock) {
    session.travelTo(clock);
    return shown(session);
  }

  /** Waits for the session, then for the views. */
  static Machine shown(Session session) {
    Machine machine = Debugging.await(session);
    Debugging.awaitListeners();
    Shown.settle();
    return machine;
  }

  static void assertContains(String part, Callable<String> whole) {
    Wait.untilEquals(part, () -> whole.call().contains(part) ? part : whole.call());
  }
}
