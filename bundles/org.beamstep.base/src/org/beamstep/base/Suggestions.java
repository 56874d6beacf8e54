package org.beamstep.base;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt word was meant to be. */
public final class Suggestions {
  private static final int LONGEST_WORD = 64;
  private static final int LONGEST_LIST = 12;

  private Suggestions() {}

  /** The nearest known word, if it is near enough to be a slip. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    Optional<String> best = Optional.empty();
    int bestDistance = Math.max(1, (word.length() + 1) / 3) + 1;
    if (word.length() <= LONGEST_WORD) {
      for (String candidate : known) {
        int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < bestDistance) {
          best = Optional.of(candidate);
          bestDistance = distance;
        }
      }
    }
    return best;
  }

  /**
   * The end of a message: {@code ; did you mean "x"?}, or the choices if they are few, or nothing.
   */
  public static String hint(String word, Collection<String> known) {
    boolean few = !known.isEmpty() && known.size() <= LONGEST_LIST;
    return nearest(word, known)
        .map(nearest -> "; did you mean " + quote(nearest) + "?")
        .orElse(few ? "; use one of " + String.join(", ", known) : "");
  }

  /** Quotes a piece of a user's file for a message: shortened, and with no control characters. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_WORD ? text.substring(0, LONGEST_WORD) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
  }

  /** Edits between two words, a swap of neighbours counting as one. */
  private static int distance(String a, String b) {
    if (Math.abs(a.length() - b.length()) > LONGEST_WORD) {
      return Integer.MAX_VALUE;
    }
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(change, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
