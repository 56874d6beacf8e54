package org.beamstep.sim.script;

/**
 * A piece of a line.
 *
 * @param text for a quoted one, what lies between the quotes, with escapes still in it
 * @param start counted from 0 in the line, quotes included
 */
public record Token(Kind kind, String text, int start, int end) {
  /** What a token is. */
  public enum Kind {
    WORD,
    QUOTED,
    /** An opening quote that the line never closes. */
    UNCLOSED,
    COMMENT
  }
}
