package org.beamstep.editor.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beamstep.ui.Query;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocumentExtension4;

/** Validates the text off the UI thread, since that looks at files, soon after each change. */
public final class Analyzer {
  private static final int TYPING_PAUSE_MILLIS = 150;

  private final DisplayDocument document;
  private final Query<Analysis> query;
  private final List<Consumer<Analysis>> listeners = new ArrayList<>();
  private final List<Consumer<Analysis>> waiting = new ArrayList<>();
  private @Nullable Analysis current;
  private long requested;

  public Analyzer(DisplayDocument document) {
    this.document = document;
    query = new Query<>("Validating the configuration", this::publish);
    document.addListener(
        () -> {
          if (stamp() != requested) {
            request();
          }
        });
  }

  /** Validates again, as when a file that the configuration names may have come or gone. */
  public void request() {
    requested = stamp();
    String text = document.text().get();
    Path file = document.file();
    query.replaceAfter(
        current == null ? 0 : TYPING_PAUSE_MILLIS, progress -> Analysis.of(text, file));
  }

  public Optional<Analysis> current() {
    Analysis last = current;
    return last == null ? Optional.empty() : Optional.of(last);
  }

  public void addListener(Consumer<Analysis> listener) {
    listeners.add(listener);
  }

  /** Hears of the next analysis only. */
  public void once(Consumer<Analysis> listener) {
    waiting.add(listener);
  }

  public void dispose() {
    query.abandon();
    listeners.clear();
  }

  private long stamp() {
    return ((IDocumentExtension4) document.text()).getModificationStamp();
  }

  private void publish(Analysis analysis) {
    current = analysis;
    listeners.forEach(listener -> listener.accept(analysis));
    waiting.forEach(listener -> listener.accept(analysis));
    waiting.clear();
  }
}
