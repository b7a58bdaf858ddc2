package org.viewfront.program.internal.syntax;

import java.text.Normalizer;

/** What counts as a blank, a sign and a name, in programs and litmus tests alike. */
public final class Characters {
  private Characters() {}

  /**
   * Undoes the typography of text pasted from a web page or a PDF. Every character keeps its
   * offset, and the only blanks left are spaces and line feeds.
   */
  public static String plain(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      characters[i] = plain(characters[i]);
    }
    return new String(characters);
  }

  private static char plain(char c) {
    return switch (c) {
      case '\n' -> c;
      case '−', '–', '‐', '‑' -> '-';
      case '‘', '’', '′' -> '\'';
      case '“', '”', '„' -> '"';
      case '\u200B', '\uFEFF' -> ' ';
      default -> Character.isWhitespace(c) || Character.isSpaceChar(c) ? ' ' : c;
    };
  }

  public static boolean startsName(int codePoint) {
    return codePoint == '_' || Character.isLetter(codePoint);
  }

  /** Returns the offset after the name or number that starts at an offset. */
  public static int wordEnd(String text, int start) {
    int end = start;
    while (end < text.length() && continuesWord(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private static boolean continuesWord(int c) {
    int type = Character.getType(c);
    return c == '_'
        || Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** Returns a word with its accents composed, so that names that look alike are alike. */
  public static String composed(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) >= 128) {
        return Normalizer.normalize(word, Normalizer.Form.NFC);
      }
    }
    return word;
  }
}
