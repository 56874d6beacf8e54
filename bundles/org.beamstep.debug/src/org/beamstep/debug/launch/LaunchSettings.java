package org.beamstep.debug.launch;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamstep.base.Numbers;
import org.beamstep.sim.RunLength;
import org.beamstep.sim.timeline.Timeline;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * What a launch configuration holds. Texts are kept as they were typed.
 *
 * @param display a workspace path
 * @param script a workspace path; empty for the script beside the configuration
 * @param frames empty to end with the first idle frame
 * @param history in megabytes
 * @param outputs paths that are absolute or relative to the configuration's folder
 */
public record LaunchSettings(
    String display,
    String script,
    String frames,
    boolean stopAtReset,
    String history,
    Map<Output, String> outputs) {
  public static final String TYPE = "org.beamstep.debug.adapter";
  public static final String DISPLAY = "org.beamstep.debug.display";
  public static final String SCRIPT = "org.beamstep.debug.script";
  public static final String FRAMES = "org.beamstep.debug.frames";
  public static final String STOP_AT_RESET = "org.beamstep.debug.stopAtReset";
  public static final String HISTORY = "org.beamstep.debug.historyMegabytes";
  public static final String DEFAULT_HISTORY = Long.toString(Timeline.DEFAULT_BUDGET >> 20);

  public static LaunchSettings of(ILaunchConfiguration configuration) throws CoreException {
    Map<Output, String> outputs = new EnumMap<>(Output.class);
    for (Output output : Output.values()) {
      String path = configuration.getAttribute(output.attribute(), "").strip();
      if (!path.isEmpty()) {
        outputs.put(output, path);
      }
    }
    return new LaunchSettings(
        configuration.getAttribute(DISPLAY, "").strip(),
        configuration.getAttribute(SCRIPT, "").strip(),
        configuration.getAttribute(FRAMES, "").strip(),
        configuration.getAttribute(STOP_AT_RESET, true),
        configuration.getAttribute(HISTORY, DEFAULT_HISTORY).strip(),
        outputs);
  }

  /** Also maps the files, so that Eclipse hides the configuration while their project is closed. */
  public static void setFiles(ILaunchConfigurationWorkingCopy copy, String display, String script) {
    copy.setAttribute(DISPLAY, display);
    copy.setAttribute(SCRIPT, script.isBlank() ? null : script);
    IResource[] files =
        Stream.of(display, script)
            .flatMap(path -> WorkspaceFiles.named(path).stream())
            .toArray(IResource[]::new);
    copy.setMappedResources(files.length == 0 ? null : files);
  }

  public Optional<IFile> displayFile() {
    return WorkspaceFiles.named(display);
  }

  /** The script that it runs, be it named or the default one. */
  public Optional<IFile> scriptFile() {
    return script.isEmpty()
        ? displayFile().flatMap(WorkspaceFiles::scriptOf)
        : WorkspaceFiles.named(script);
  }

  /** Why it cannot be launched, as far as that is known without reading a file. */
  public Optional<String> objection() {
    if (display.isEmpty()) {
      return Optional.of("Choose a .display file.");
    }
    for (String path : script.isEmpty() ? new String[] {display} : new String[] {display, script}) {
      if (WorkspaceFiles.named(path).isEmpty()) {
        return Optional.of(path + " is not a file in an open project. Choose another.");
      }
    }
    if (!frames.isEmpty() && !within(frames, Integer.MAX_VALUE)) {
      return Optional.of("Frames must be a whole number from 1, or empty.");
    }
    return within(history, 1 << 20)
        ? Optional.empty()
        : Optional.of("History must be a whole number of megabytes from 1.");
  }

  RunLength length() {
    return new RunLength(Numbers.parse(frames).orElse(0));
  }

  long historyBytes() {
    return Numbers.parse(history).orElseThrow() << 20;
  }

  private static boolean within(String text, int most) {
    long number = Numbers.parse(text).orElse(0);
    return number >= 1 && number <= most;
  }
}
