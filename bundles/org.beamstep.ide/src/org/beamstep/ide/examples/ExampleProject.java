package org.beamstep.ide.examples;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.osgi.framework.FrameworkUtil;

/**
 * A project that holds a copy of the examples.
 *
 * @param location null for a folder in the workspace's own
 */
record ExampleProject(IProject project, @Nullable URI location) {
  static final String DEFAULT_NAME = "examples";
  private static final String FOLDER = "/examples/";

  /** The example to look at first. */
  IFile showcase() {
    return project.getFile("desktop.display");
  }

  /** Creates the project. Files that are already in its folder stay as they are. */
  void create(@Nullable IProgressMonitor monitor) throws CoreException {
    project
        .getWorkspace()
        .run(this::copyExamples, project.getParent(), IWorkspace.AVOID_UPDATE, monitor);
  }

  private void copyExamples(@Nullable IProgressMonitor monitor) throws CoreException {
    List<URL> entries = entries();
    SubMonitor progress = SubMonitor.convert(monitor, "Copying the examples", entries.size() + 2);
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(location);
    project.create(description, progress.split(1));
    project.open(progress.split(1));
    for (URL entry : entries) {
      IFile file = project.getFile(entry.getPath().substring(FOLDER.length()));
      if (!file.exists()) {
        try (InputStream content = entry.openStream()) {
          new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
          file.create(content, IResource.NONE, progress.split(1));
        } catch (IOException e) {
          throw new CoreException(Status.error("Cannot copy the example " + file.getName(), e));
        }
      }
    }
  }

  private static List<URL> entries() {
    Enumeration<URL> entries =
        FrameworkUtil.getBundle(ExampleProject.class).findEntries(FOLDER, "*", true);
    if (entries == null) {
      return List.of();
    }
    return Collections.list(entries).stream().filter(url -> !url.getPath().endsWith("/")).toList();
  }
}
