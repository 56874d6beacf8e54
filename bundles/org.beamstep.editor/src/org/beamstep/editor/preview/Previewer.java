package org.beamstep.editor.preview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamstep.editor.document.Analyzer;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.EditorIcons;
import org.beamstep.ui.Actions;
import org.beamstep.ui.Query;
import org.eclipse.jface.action.IAction;

/** Keeps a {@link Preview} of the text, made in the background. */
public final class Previewer {
  private final DisplayDocument document;
  private final Query<Preview> query;
  private final List<Runnable> listeners = new ArrayList<>();
  private final IAction scriptToggle;
  private Preview current = Preview.NONE;

  public Previewer(DisplayDocument document, Analyzer analyzer) {
    this.document = document;
    query = new Query<>("Simulating the preview", this::publish);
    scriptToggle =
        EditorIcons.SCRIPT.on(
            Actions.toggle("Show What the Script Draws", true, checked -> request()));
    analyzer.addListener(analysis -> request());
  }

  public Preview current() {
    return current;
  }

  /** Chooses between the script's picture and that of {@code init} alone. */
  public IAction scriptToggle() {
    return scriptToggle;
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void dispose() {
    query.abandon();
  }

  private void request() {
    String text = document.text().get();
    Path file = document.file();
    boolean withScript = scriptToggle.isChecked();
    query.replace(progress -> Preview.of(text, file, withScript, progress));
  }

  private void publish(Preview preview) {
    current = preview;
    listeners.forEach(Runnable::run);
  }
}
