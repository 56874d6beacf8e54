package org.beamstep.debug.ui;

import org.beamstep.debug.breakpoints.HardwareBreakpoint;
import org.beamstep.debug.breakpoints.MarkerBreakpoint;
import org.beamstep.debug.breakpoints.ScriptBreakpoint;
import org.beamstep.debug.model.AdapterTarget;
import org.beamstep.debug.model.ScriptFrame;
import org.beamstep.debug.model.ScriptThread;
import org.beamstep.debug.variables.Value;
import org.beamstep.debug.variables.Variable;
import org.beamstep.sim.scan.Beam;
import org.beamstep.sim.timeline.Snapshot;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;

/** Labels, icons and editors for the debug model. Null leaves the choice to Eclipse. */
public final class Presentation extends LabelProvider implements IDebugModelPresentation {
  @Override
  public @Nullable String getText(Object element) {
    if (element instanceof AdapterTarget target) {
      return position(target);
    }
    if (element instanceof ScriptThread thread) {
      return thread.getName();
    }
    if (element instanceof ScriptFrame frame) {
      return frame.getName();
    }
    if (element instanceof MarkerBreakpoint breakpoint) {
      return breakpoint.file().getName()
          + ": "
          + breakpoint.label()
          + (breakpoint.hitCount() > 0 ? " [hit " + breakpoint.hitCount() + "]" : "");
    }
    return null;
  }

  @Override
  public @Nullable Image getImage(Object element) {
    if (element instanceof ScriptThread thread && thread.atFailedExpect()) {
      return icon("failed");
    }
    // Eclipse marks a change by color alone.
    if (element instanceof Variable variable && variable.hasValueChanged()) {
      return icon("changed");
    }
    if (element instanceof HardwareBreakpoint breakpoint) {
      return DebugUITools.getImage(
          breakpoint.armed().isPresent()
              ? IDebugUIConstants.IMG_OBJS_WATCHPOINT
              : IDebugUIConstants.IMG_OBJS_WATCHPOINT_DISABLED);
    }
    return null;
  }

  @Override
  public void computeDetail(IValue value, IValueDetailListener listener) {
    listener.detailComputed(value, value instanceof Value ours ? ours.detail() : "");
  }

  @Override
  public @Nullable IEditorInput getEditorInput(Object element) {
    Object source = element instanceof ScriptBreakpoint breakpoint ? breakpoint.file() : element;
    return source instanceof IFile file ? new FileEditorInput(file) : null;
  }

  @Override
  public @Nullable String getEditorId(IEditorInput input, Object element) {
    IEditorDescriptor editor =
        input instanceof IFileEditorInput file ? IDE.getDefaultEditor(file.getFile()) : null;
    return editor == null ? null : editor.getId();
  }

  @Override
  public void setAttribute(String attribute, Object value) {
    // There are no type names or qualifiers to switch on.
  }

  private static String position(AdapterTarget target) {
    Snapshot snapshot = target.session().snapshot();
    if (snapshot == null) {
      return "<terminated> " + target.getName();
    }
    Beam beam = snapshot.machine().beam();
    return (target.outOfDate() ? "Files changed: launch again. At " : "")
        + ("frame " + beam.frame() + ", line " + beam.line() + ", dot " + beam.dot());
  }

  private static Image icon(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    String key = Presentation.class.getName() + "." + name;
    if (registry.getDescriptor(key) == null) {
      registry.put(
          key,
          ImageDescriptor.createFromURL(Presentation.class.getResource("/icons/" + name + ".svg")));
    }
    return registry.get(key);
  }
}
