package org.beamstep.ide.script;

import java.util.List;
import java.util.Optional;
import org.beamstep.base.Numbers;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.color.ColorPath;
import org.beamstep.sim.script.Keyword;
import org.beamstep.sim.script.Token;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;

/** Explains the word under the pointer: a command, a window, or what a color code stores. */
public final class ScriptHover implements ITextHover {
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    ScriptLine line = ScriptLine.at(viewer.getDocument(), offset);
    int index = line.indexAt(offset);
    if (line.word(index).isEmpty()) {
      return null;
    }
    Token token = line.tokens().get(index);
    int start = line.offset() + token.start();
    return start > offset ? null : new Region(start, token.end() - token.start());
  }

  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    IDocument document = viewer.getDocument();
    ScriptLine line = ScriptLine.at(document, region.getOffset());
    int index = line.indexAt(region.getOffset());
    Optional<Keyword> keyword = line.keyword();
    if (keyword.isEmpty() || line.word(index).isEmpty()) {
      return null;
    }
    String usage = String.join("\n", keyword.get().forms()) + "\n\n" + keyword.get().help();
    List<Slot> slots = line.slots(index);
    String word = line.word(index);
    if (slots.stream().anyMatch(Slot::isWindow)) {
      return ScriptFiles.adapter(document)
          .flatMap(adapter -> window(adapter, word))
          .map(ScriptHover::describe)
          .orElse(usage);
    }
    if (slots.stream().anyMatch(Slot::isCode)) {
      return ScriptFiles.adapter(document)
          .flatMap(adapter -> describeCode(adapter, selectedAbove(adapter, document, line), word))
          .orElse(usage);
    }
    return usage;
  }

  static String describe(WindowSpec window) {
    Rect bounds = window.bounds();
    return "%s: %d x %d cells at %d,%d\nOwns the stored values %d..%d; its color codes are 0..%d."
        .formatted(
            window.name(),
            bounds.width(),
            bounds.height(),
            bounds.x(),
            bounds.y(),
            window.min(),
            window.max(),
            window.codes() - 1);
  }

  private static Optional<String> describeCode(
      AdapterSpec adapter, WindowSpec window, String word) {
    long code = Numbers.parse(word).orElse(-1);
    if (code < 0 || code >= window.codes()) {
      return Optional.empty();
    }
    int stored = window.stored((int) code);
    return Optional.of(
        "Code %d of %s is stored as %d, which at reset shows as #%06X."
            .formatted(code, window.name(), stored, new ColorPath(adapter.color()).rgb(stored)));
  }

  /** The window of the nearest {@code window} line above, or the one that reset selects. */
  private static WindowSpec selectedAbove(
      AdapterSpec adapter, IDocument document, ScriptLine from) {
    ScriptLine line = from;
    while (line.offset() > 0 && !line.keyword().equals(Optional.of(Keyword.WINDOW))) {
      line = ScriptLine.at(document, line.offset() - 1);
    }
    boolean selects = line.keyword().equals(Optional.of(Keyword.WINDOW));
    return (selects ? window(adapter, line.word(1)) : Optional.<WindowSpec>empty())
        .orElse(adapter.windows().get(0));
  }

  private static Optional<WindowSpec> window(AdapterSpec adapter, String name) {
    return adapter.windows().stream().filter(window -> window.name().equals(name)).findFirst();
  }
}
