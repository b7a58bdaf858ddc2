package org.viewfront.program.internal.litmus;

import org.viewfront.program.internal.syntax.Characters;

/**
 * A word, a number or a symbol, from {@code at} up to {@code end}; at the end its text is empty.
 */
record Token(String text, int at, int end) {
  boolean isWord() {
    return !text.isEmpty() && Characters.startsName(text.codePointAt(0));
  }

  boolean isNumber() {
    return !text.isEmpty() && Lexer.isDigit(text.charAt(0));
  }

  boolean is(String other) {
    return text.equals(other);
  }
}
