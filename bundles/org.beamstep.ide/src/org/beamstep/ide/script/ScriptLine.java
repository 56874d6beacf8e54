package org.beamstep.ide.script;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.beamstep.sim.script.Keyword;
import org.beamstep.sim.script.Lexer;
import org.beamstep.sim.script.Token;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/**
 * A line that may be half typed, read by the forms that {@link Keyword} lists.
 *
 * @param offset where it starts in the document
 */
record ScriptLine(int offset, String text, List<Token> tokens) {
  static ScriptLine at(IDocument document, int offset) {
    try {
      IRegion line = document.getLineInformationOfOffset(offset);
      String text = document.get(line.getOffset(), line.getLength());
      return new ScriptLine(line.getOffset(), text, Lexer.tokens(text));
    } catch (BadLocationException e) {
      // Hovers and completion run beside the typing, which can shorten the text under them.
      return new ScriptLine(offset, "", List.of());
    }
  }

  Optional<Keyword> keyword() {
    return Arrays.stream(Keyword.values())
        .filter(keyword -> keyword.label().equalsIgnoreCase(word(0)))
        .findFirst();
  }

  /** Empty beyond the last word. */
  String word(int index) {
    return index < tokens.size() && !isComment(index) ? tokens.get(index).text() : "";
  }

  boolean isComment(int index) {
    return index < tokens.size() && tokens.get(index).kind() == Token.Kind.COMMENT;
  }

  /** The token that touches a document offset, or else the next one, which may not exist yet. */
  int indexAt(int documentOffset) {
    return (int) tokens.stream().filter(token -> offset + token.end() < documentOffset).count();
  }

  /** What the command's forms allow at a word's index, given the words before it. */
  List<Slot> slots(int index) {
    return keyword().stream()
        .flatMap(keyword -> keyword.forms().stream())
        .map(Slot::parse)
        .filter(form -> fits(form, index))
        .map(form -> form.get(Math.min(index, form.size() - 1)))
        .distinct()
        .toList();
  }

  private boolean fits(List<Slot> form, int count) {
    if (count >= form.size() && !form.get(form.size() - 1).repeats()) {
      return false;
    }
    for (int i = 1; i < Math.min(count, form.size()); i++) {
      if (!form.get(i).accepts(word(i))) {
        return false;
      }
    }
    return true;
  }
}
