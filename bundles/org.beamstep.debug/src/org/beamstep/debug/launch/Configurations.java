package org.beamstep.debug.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jdt.annotation.Nullable;

/** Finds and makes the launch configurations of files. */
public final class Configurations {
  private Configurations() {}

  /** Those that run a configuration or a script. */
  public static List<ILaunchConfiguration> using(IFile file) throws CoreException {
    List<ILaunchConfiguration> found = new ArrayList<>();
    for (ILaunchConfiguration each : manager().getLaunchConfigurations(type())) {
      LaunchSettings settings = LaunchSettings.of(each);
      Optional<IFile> used =
          WorkspaceFiles.isScript(file) ? settings.scriptFile() : settings.displayFile();
      if (used.equals(Optional.of(file)) && settings.displayFile().isPresent()) {
        found.add(each);
      }
    }
    return found;
  }

  /**
   * One that runs these two, saved anew if there is none.
   *
   * @param script null for the one beside the configuration
   */
  public static ILaunchConfiguration of(IFile display, @Nullable IFile script)
      throws CoreException {
    Optional<IFile> usual = WorkspaceFiles.scriptOf(display);
    Optional<IFile> wanted = script == null ? usual : Optional.of(script);
    for (ILaunchConfiguration each : using(display)) {
      if (LaunchSettings.of(each).scriptFile().equals(wanted)) {
        return each;
      }
    }
    boolean named = script != null && !wanted.equals(usual);
    IFile namesake = named ? wanted.get() : display;
    ILaunchConfigurationWorkingCopy copy = type().newInstance(null, nameFor(namesake));
    LaunchSettings.setFiles(
        copy, display.getFullPath().toString(), named ? namesake.getFullPath().toString() : "");
    return copy.doSave();
  }

  /** Points them at the new workspace paths of moved files. One named after its file is renamed. */
  public static void follow(Map<IPath, IPath> moves) throws CoreException {
    for (ILaunchConfiguration each : manager().getLaunchConfigurations(type())) {
      LaunchSettings settings = LaunchSettings.of(each);
      IPath display = IPath.fromPortableString(settings.display()).makeAbsolute();
      IPath script = IPath.fromPortableString(settings.script()).makeAbsolute();
      if (moves.containsKey(display) || moves.containsKey(script)) {
        ILaunchConfigurationWorkingCopy copy = each.getWorkingCopy();
        LaunchSettings.setFiles(
            copy,
            moves.getOrDefault(display, display).toString(),
            settings.script().isEmpty() ? "" : moves.getOrDefault(script, script).toString());
        IPath namesake = settings.script().isEmpty() ? display : script;
        String stem = stem(moves.getOrDefault(namesake, namesake));
        if (each.getName().equals(stem(namesake)) && !each.getName().equals(stem)) {
          copy.rename(manager().generateLaunchConfigurationName(stem));
        }
        copy.doSave();
      }
    }
  }

  /** A name that no launch configuration has yet. */
  public static String nameFor(IFile file) {
    return manager().generateLaunchConfigurationName(stem(file.getFullPath()));
  }

  private static String stem(IPath file) {
    return file.removeFileExtension().lastSegment();
  }

  private static ILaunchConfigurationType type() {
    return manager().getLaunchConfigurationType(LaunchSettings.TYPE);
  }

  private static ILaunchManager manager() {
    return DebugPlugin.getDefault().getLaunchManager();
  }
}
