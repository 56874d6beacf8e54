package org.beamstep.editor.source;

import org.beamstep.base.Place;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;

/** Finds the stretch of text that a place stands for. */
final class Words {
  private Words() {}

  /** The element's or attribute's name at a place; at the end of the text, its last character. */
  static Position at(IDocument text, Place place) {
    try {
      IRegion line = text.getLineInformation(place.line() - 1);
      int lineEnd = line.getOffset() + line.getLength();
      int start =
          Math.min(line.getOffset() + place.column() - 1, Math.max(0, text.getLength() - 1));
      int end = Math.min(start + 1, text.getLength());
      while (end < lineEnd
          && (Character.isLetterOrDigit(text.getChar(end))
              || ":/".indexOf(text.getChar(end)) >= 0)) {
        end++;
      }
      return new Position(start, end - start);
    } catch (BadLocationException e) {
      // The text has become shorter since the place was found.
      return new Position(text.getLength());
    }
  }
}
