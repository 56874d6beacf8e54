package org.beamstep.probe;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.ITopic;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/**
 * Plays a new user inside an installed Eclipse, writes what it saw to the file that the property
 * {@code probe.report} names, and closes the workbench. It links against the platform only, so it
 * finds nothing that the installation does not give.
 */
public final class Probe implements IStartup {
  private static final Duration TIMEOUT = Duration.ofMinutes(2);

  private final Properties report = new Properties();

  @Override
  public void earlyStartup() {
    // One job runs every plug-in's start-up in turn, and the probe waits for Beamstep's.
    new Thread(this::probe, "Probe").start();
  }

  private void probe() {
    Display display = PlatformUI.getWorkbench().getDisplay();
    try (var out = Files.newOutputStream(Path.of(System.getProperty("probe.report")))) {
      await("an open editor", () -> display.syncCall(() -> page().getActiveEditor() != null));
      IFile example =
          ResourcesPlugin.getWorkspace()
              .getRoot()
              .getProject("examples")
              .getFile("desktop.display");
      report.put(
          "editor", display.syncCall(() -> page().getActiveEditor().getEditorInput().getName()));
      report.put("perspective", display.syncCall(() -> page().getPerspective().getId()));
      report.put("menu", display.syncCall(() -> String.join("|", contextMenu(example))));
      readHelp();
      debug(display, example);
      report.store(out, null);
    } catch (Exception e) {
      ILog.get().error("The probe failed after " + report, e);
    } finally {
      display.asyncExec(PlatformUI.getWorkbench()::close);
    }
  }

  private void debug(Display display, IFile example) throws Exception {
    for (var shortcut :
        Platform.getExtensionRegistry()
            .getConfigurationElementsFor("org.eclipse.debug.ui.launchShortcuts")) {
      if (shortcut.getAttribute("id").startsWith("org.beamstep.")) {
        ILaunchShortcut launcher = (ILaunchShortcut) shortcut.createExecutableExtension("class");
        display.syncExec(() -> launcher.launch(new StructuredSelection(example), "debug"));
      }
    }
    var launches = DebugPlugin.getDefault().getLaunchManager();
    await("a debug target", () -> launches.getDebugTargets().length > 0);
    IDebugTarget target = launches.getDebugTargets()[0];
    await("a suspended thread", () -> target.hasThreads() && target.getThreads()[0].isSuspended());
    IThread thread = target.getThreads()[0];
    int first = thread.getTopStackFrame().getLineNumber();
    thread.stepOver();
    await(
        "a step",
        () -> {
          IStackFrame top = thread.getTopStackFrame();
          return top != null && top.getLineNumber() != first;
        });
    report.put("firstLine", String.valueOf(first));
    report.put("steppedLine", String.valueOf(thread.getTopStackFrame().getLineNumber()));
    target.terminate();
  }

  /** Fetches every page from Eclipse's own help server, as the help window does. */
  private void readHelp() throws Exception {
    int pages = 0;
    for (var toc : HelpSystem.getTocs()) {
      for (ITopic topic : toc.getTopics()) {
        try (InputStream page =
            PlatformUI.getWorkbench().getHelpSystem().resolve(topic.getHref(), true).openStream()) {
          pages +=
              new String(page.readAllBytes(), StandardCharsets.UTF_8).contains("manual.css")
                  ? 1
                  : 0;
        }
      }
    }
    report.put("helpPages", String.valueOf(pages));
  }

  private static List<String> contextMenu(IFile file) throws CoreException {
    Viewer viewer =
        (Viewer) page().showView(IPageLayout.ID_PROJECT_EXPLORER).getSite().getSelectionProvider();
    viewer.setSelection(new StructuredSelection(file), true);
    return entries(viewer.getControl().getMenu());
  }

  private static List<String> entries(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    List<String> entries = new ArrayList<>();
    for (MenuItem item : menu.getItems()) {
      entries.add(item.getText().replace("&", ""));
      if (item.getMenu() != null) {
        entries.addAll(entries(item.getMenu()));
      }
    }
    return entries;
  }

  private static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  private static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TIMEOUT.toNanos();
    while (!condition.call()) {
      if (System.nanoTime() > deadline) {
        throw new IllegalStateException("Timed out waiting for " + what);
      }
      Thread.sleep(100);
    }
  }
}
