package org.viewfront.program.internal.syntax;

import java.util.Collection;
import java.util.Locale;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
  private static final int LONGEST = 64;

  private Spelling() {}

  /** Returns "; did you mean 'word'?" for the nearest candidate, or nothing if none is near. */
  public static String hint(String word, Collection<String> candidates) {
    String best = null;
    int least = (word.length() + 1) / 3 + 1;
    for (String candidate : candidates) {
      boolean inReach = Math.abs(candidate.length() - word.length()) <= least;
      if (inReach && word.length() <= LONGEST && !candidate.equals(word)) {
        int distance = distance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
        if (distance < least
            || (distance == least && best != null && candidate.compareTo(best) < 0)) {
          best = candidate;
          least = distance;
        }
      }
    }
    return best == null ? "" : "; did you mean '" + best + "'?";
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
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
