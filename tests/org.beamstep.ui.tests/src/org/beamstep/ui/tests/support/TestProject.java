package org.beamstep.ui.tests.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** A plain project, with no nature, that {@link UiTest} deletes after the test. */
public record TestProject(IProject project) {
  /** Workbench tests start in their own bundle's folder. */
  public static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();

  public static TestProject create(String name) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
    project.create(null);
    project.open(null);
    // Eclipse's breakpoint manager sees projects only at builds. Without one here, it would not
    // notice a project being closed right after it was made.
    project.getWorkspace().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    return new TestProject(project);
  }

  /** Copies a conformance case and returns its configuration. */
  public IFile conformance(String name) throws CoreException, IOException {
    return copyWithCompanions(CHECKOUT.resolve("tests/data/conformance"), name);
  }

  /** Copies an example and returns its configuration. */
  public IFile example(String name) throws CoreException, IOException {
    return copyWithCompanions(CHECKOUT.resolve("examples"), name);
  }

  /** Copies one file, named relative to the checkout, into the project's root. */
  public IFile copy(String path) throws CoreException, IOException {
    Path source = CHECKOUT.resolve(path);
    return write(source.getFileName().toString(), Files.readAllBytes(source));
  }

  public IFile write(String name, String text) throws CoreException {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public IFile write(String name, byte[] content) throws CoreException {
    IFile file = file(name);
    file.write(content, true, false, false, null);
    return file;
  }

  public IFile file(String name) {
    return project.getFile(name);
  }

  public String read(String name) throws IOException {
    return Files.readString(file(name).getLocation().toPath());
  }

  /** Takes everything but the other cases along, since fonts and images are shared among them. */
  private IFile copyWithCompanions(Path folder, String name) throws CoreException, IOException {
    Path destination = project.getLocation().toPath();
    try (var paths = Files.walk(folder)) {
      for (Path source : paths.filter(Files::isRegularFile).toList()) {
        String fileName = source.getFileName().toString();
        Path copy = destination.resolve(folder.relativize(source));
        boolean otherCase =
            fileName.matches(".*\\.(display|scan|json)") && !fileName.startsWith(name + ".");
        if (!otherCase && !Files.exists(copy)) {
          Files.createDirectories(copy.getParent());
          Files.copy(source, copy);
        }
      }
    }
    project.refreshLocal(IProject.DEPTH_INFINITE, null);
    return file(name + ".display");
  }
}
