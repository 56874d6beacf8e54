package org.beamstep.sirius.session;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.resource.DisplayResource;
import org.beamstep.sirius.bridge.Sirius;
import org.beamstep.sirius.layout.Notation;
import org.beamstep.sirius.layout.Representation;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;

/**
 * A Sirius session: the diagrams of one project, and the files that they show.
 *
 * @param handle Sirius's own object
 */
record DiagramSession(Object handle) {
  private static final String USUAL_FILE = "representations.aird";

  /**
   * Opens a project's session. A plain project gets the file that a Modeling project would have.
   */
  static DiagramSession open(IProject project, IProgressMonitor monitor) {
    Object file =
        value(Sirius.make("ModelingProject.asModelingProject(IProject)", project))
            .flatMap(
                modeling ->
                    value(
                        Sirius.get(
                            modeling,
                            "ModelingProject.getMainRepresentationsFileURI(IProgressMonitor)",
                            monitor)))
            .orElseGet(() -> uri(project.getFile(USUAL_FILE)));
    Object session =
        Sirius.get(
            Sirius.constant("SessionManager.INSTANCE"),
            "SessionManager.getSession(URI, IProgressMonitor)",
            file,
            monitor);
    if (!Sirius.<Boolean>get(session, "Session.isOpen()")) {
      Sirius.run(session, "Session.open(IProgressMonitor)", monitor);
    }
    return new DiagramSession(session);
  }

  EditingDomain domain() {
    return Sirius.get(handle, "Session.getTransactionalEditingDomain()");
  }

  /** The configuration in a file, which joins the session if it has not yet. */
  Adapter adapter(IFile file, IProgressMonitor monitor) {
    if (models().stream().noneMatch(model -> model.getURI().equals(uri(file)))) {
      execute(
          Sirius.make(
              "AddSemanticResourceCommand.new(Session, URI, IProgressMonitor)",
              handle,
              uri(file),
              monitor));
    }
    return (Adapter) domain().getResourceSet().getResource(uri(file), true).getContents().get(0);
  }

  /** Sirius's diagram or table of a configuration, which is made if there is none. */
  EObject representation(
      Adapter adapter, Representation kind, String name, IProgressMonitor monitor) {
    Object dialects = Sirius.constant("DialectManager.INSTANCE");
    if (viewpoints().stream().map(Notation::name).noneMatch(Representation.VIEWPOINT::equals)) {
      Sirius.run(
          Sirius.make("UserSession.new(Session)", handle),
          "UserSession.selectViewpoint(String)",
          Representation.VIEWPOINT);
    }
    Collection<EObject> existing =
        Sirius.get(
            dialects, "DialectManager.getRepresentations(EObject, Session)", adapter, handle);
    for (EObject representation : existing) {
      if (Notation.kind(representation).equals(Optional.of(kind))) {
        return representation;
      }
    }
    Collection<EObject> descriptions =
        Sirius.get(
            dialects,
            "DialectManager.getAvailableRepresentationDescriptions(Collection, EObject)",
            viewpoints(),
            adapter);
    EObject description =
        descriptions.stream()
            .filter(it -> Notation.name(it).equals(kind.id()))
            .findFirst()
            .orElseThrow();
    Command create =
        Sirius.make(
            "CreateRepresentationCommand.new(Session, RepresentationDescription, EObject, String, IProgressMonitor)",
            handle,
            description,
            adapter,
            name,
            monitor);
    execute(create);
    return (EObject) create.getResult().iterator().next();
  }

  void openEditor(EObject representation, IProgressMonitor monitor) {
    Object editing =
        Sirius.get(
            Sirius.constant("SessionUIManager.INSTANCE"),
            "SessionUIManager.getOrCreateUISession(Session)",
            handle);
    Sirius.run(editing, "IEditingSession.open()");
    Sirius.run(
        Sirius.constant("DialectUIManager.INSTANCE"),
        "DialectUIManager.openEditor(Session, DRepresentation, IProgressMonitor)",
        handle,
        representation,
        monitor);
  }

  /** The configuration files in the session. */
  List<IFile> configurations() {
    return models().stream()
        .filter(DisplayResource.class::isInstance)
        .flatMap(model -> Selections.file(model).stream())
        .toList();
  }

  /**
   * Diagrams that only caught up with their files hold no work of the user's, and should not look
   * unsaved. Nor can catching up be undone.
   */
  void saveDiagramsIfModelsAreSaved() {
    if (Sirius.<Boolean>get(handle, "Session.isOpen()")
        && models().stream().noneMatch(Resource::isModified)) {
      if (isDirty()) {
        Sirius.run(handle, "Session.save(IProgressMonitor)", new NullProgressMonitor());
      }
      domain().getCommandStack().flush();
    }
  }

  /** Whether a command has run since the given one was the last, or something is unsaved. */
  boolean changedSince(Optional<Command> last) {
    return !lastCommand().equals(last) || isDirty();
  }

  private boolean isDirty() {
    return Sirius.get(handle, "Session.getStatus()").equals(Sirius.constant("SessionStatus.DIRTY"));
  }

  Optional<Command> lastCommand() {
    return Optional.ofNullable(domain().getCommandStack().getUndoCommand());
  }

  private Collection<Resource> models() {
    return Sirius.get(handle, "Session.getSemanticResources()");
  }

  private Collection<EObject> viewpoints() {
    return Sirius.get(handle, "Session.getSelectedViewpoints(boolean)", false);
  }

  private void execute(Command command) {
    domain().getCommandStack().execute(command);
  }

  private static URI uri(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }

  private static Optional<Object> value(Object option) {
    return Sirius.find(option, "Option.get()");
  }
}
