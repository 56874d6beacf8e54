package org.beamstep.views.time;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.sim.signal.Signal;
import org.beamstep.sim.signal.Stage;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.CheckedTreeSelectionDialog;
import org.osgi.service.prefs.BackingStoreException;

/** Which signals the Signals view shows. The choice is saved with the workspace. */
final class SignalChoice implements ITreeContentProvider {
  private static final String KEY = "signals";
  private static final String DEFAULT = "de hsync vsync rgb write x y old data pass escape stored";

  private final AdapterSpec spec;

  private SignalChoice(AdapterSpec spec) {
    this.spec = spec;
  }

  static List<Signal> saved(AdapterSpec spec) {
    return saved().filter(signal -> signal.existsIn(spec)).toList();
  }

  /** Empty if the user cancels. */
  static Optional<List<Signal>> ask(Shell shell, AdapterSpec spec) {
    CheckedTreeSelectionDialog dialog =
        new CheckedTreeSelectionDialog(
            shell, LabelProvider.createTextProvider(SignalChoice::label), new SignalChoice(spec));
    dialog.setTitle("Choose Signals");
    dialog.setMessage("Show the waveforms of:");
    dialog.setHelpAvailable(false);
    dialog.setContainerMode(true);
    dialog.setInput(spec);
    dialog.setInitialElementSelections(saved(spec));
    dialog.setExpandedElements(saved(spec).stream().map(Signal::stage).distinct().toArray());
    if (dialog.open() != Window.OK) {
      return Optional.empty();
    }
    List<Object> checked = Arrays.asList(dialog.getResult());
    // Signals keep their rows, and those that this adapter lacks stay chosen for others.
    Stream<Signal> kept =
        saved().filter(signal -> checked.contains(signal) || !signal.existsIn(spec));
    Stream<Signal> added = Arrays.stream(Signal.values()).filter(checked::contains);
    preferences()
        .put(
            KEY,
            Stream.concat(kept, added)
                .distinct()
                .map(Signal::label)
                .collect(Collectors.joining(" ")));
    try {
      preferences().flush();
    } catch (BackingStoreException e) {
      ILog.of(SignalChoice.class).warn("The choice of signals could not be saved", e);
    }
    return Optional.of(saved(spec));
  }

  @Override
  public Object[] getElements(Object input) {
    return Arrays.stream(Stage.values()).filter(this::hasChildren).toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    return Arrays.stream(Signal.values())
        .filter(signal -> signal.stage() == parent && signal.existsIn(spec))
        .toArray();
  }

  @Override
  public @Nullable Object getParent(Object element) {
    return element instanceof Signal signal ? signal.stage() : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return getChildren(element).length > 0;
  }

  private static Stream<Signal> saved() {
    return Arrays.stream(preferences().get(KEY, DEFAULT).split(" "))
        .flatMap(name -> Signal.named(name).stream());
  }

  private static String label(Object element) {
    return element instanceof Signal signal
        ? signal.label() + ": " + signal.description()
        : ((Stage) element).title();
  }

  private static IEclipsePreferences preferences() {
    return InstanceScope.INSTANCE.getNode("org.beamstep.views");
  }
}
