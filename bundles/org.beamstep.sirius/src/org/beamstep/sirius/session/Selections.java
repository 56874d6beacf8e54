package org.beamstep.sirius.session;

import java.util.Optional;
import org.beamstep.model.display.Element;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.sirius.bridge.Sirius;
import org.beamstep.sirius.layout.Notation;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.handlers.HandlerUtil;

/** Finds what stands behind the things that a diagram or a table selects. */
public final class Selections {
  private Selections() {}

  /** The part of a configuration behind an edit part, a table's line or the part itself. */
  public static Optional<Element> target(Object selected) {
    return (selected instanceof EObject object ? Optional.of(object) : element(selected))
        .filter(shown -> Notation.adapter(shown).isPresent())
        .flatMap(Notation::target)
        // The layout editor selects parts too, but of a model of its own.
        .filter(part -> AdapterFactoryEditingDomain.getEditingDomainFor(part) != null);
  }

  /** The part behind the first thing that is selected. */
  public static Optional<Element> first(@Nullable Object selection) {
    return selection instanceof IStructuredSelection many && !many.isEmpty()
        ? target(many.getFirstElement())
        : Optional.empty();
  }

  /** The configuration file that is selected, or that the active editor shows. */
  static Optional<IFile> file(ExecutionEvent event) {
    IStructuredSelection selection = HandlerUtil.getCurrentStructuredSelection(event);
    return first(selection)
        .flatMap(Selections::file)
        .or(() -> configuration(selection.getFirstElement()))
        .or(() -> configuration(HandlerUtil.getActiveEditorInput(event)));
  }

  static Optional<IFile> file(Element part) {
    return Optional.ofNullable(part.eResource()).flatMap(Selections::file);
  }

  static Optional<IFile> file(Resource model) {
    return Optional.ofNullable(model.getURI())
        .filter(URI::isPlatformResource)
        .map(
            uri ->
                ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .getFile(IPath.fromPortableString(uri.toPlatformString(true))));
  }

  private static Optional<IFile> configuration(@Nullable Object source) {
    return Optional.ofNullable(Adapters.adapt(source, IFile.class))
        .filter(file -> DisplayFiles.EXTENSION.equalsIgnoreCase(file.getFileExtension()));
  }

  /** The Sirius element that an edit part shows. */
  static Optional<EObject> element(Object part) {
    return Sirius.isInstance(part, "EditPart")
        ? Sirius.find(part, "EditPart.getModel()")
            .filter(EObject.class::isInstance)
            .flatMap(view -> Notation.reference((EObject) view, "element"))
        : Optional.empty();
  }
}
