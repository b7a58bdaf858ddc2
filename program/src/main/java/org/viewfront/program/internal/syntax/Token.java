package org.viewfront.program.internal.syntax;

/** A word, number or symbol, with its span in the source. */
record Token(Kind kind, String text, int start, int end) {
  /** A keyword is a word. */
  enum Kind {
    WORD,
    NUMBER,
    SYMBOL,
    END
  }

  boolean is(String expected) {
    return text.equals(expected);
  }

  String describe() {
    return kind == Kind.END ? "the end of the text" : "'" + text + "'";
  }
}
