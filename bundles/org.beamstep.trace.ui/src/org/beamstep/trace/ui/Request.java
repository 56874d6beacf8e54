package org.beamstep.trace.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamstep.io.ui.WorkspacePaths;
import org.beamstep.trace.pins.Pin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;

/**
 * A trace to measure or, with a configuration, to compare.
 *
 * @param pins what the user chose in place of the guess
 */
record Request(Path trace, Optional<Path> display, Map<Pin, String> pins, boolean settled) {
  List<String> choices() {
    return pins.entrySet().stream()
        .map(pin -> pin.getKey().label() + "=" + pin.getValue())
        .toList();
  }

  /** Requests on the same files share one editor. */
  Input input() {
    return new Input(trace, display);
  }

  /** A result is not kept from one session to the next, since the trace may have changed. */
  record Input(Path trace, Optional<Path> display) implements IEditorInput {
    @Override
    public String getName() {
      return trace.getFileName() + display.map(file -> " against " + file.getFileName()).orElse("");
    }

    @Override
    public String getToolTipText() {
      return WorkspacePaths.show(trace)
          + display.map(file -> " against " + WorkspacePaths.show(file)).orElse("");
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return icon(display.isPresent() ? "compare" : "measure");
    }

    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
      return Platform.getAdapterManager().getAdapter(this, type);
    }
  }

  static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(Request.class.getResource("/icons/" + name + ".svg"));
  }

  /** Offers to save what is unsaved in the model's project; false if the user cancels. */
  boolean saveEditors() {
    return display.map(WorkspacePaths::saveEditors).orElse(true);
  }
}
