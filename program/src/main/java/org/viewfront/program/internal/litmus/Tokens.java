package org.viewfront.program.internal.litmus;

import java.util.List;
import java.util.Set;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.syntax.Limits;

/** A place among the tokens, which the parsers of a test's parts share. */
final class Tokens {
  private static final Set<String> TYPE_WORDS =
      Set.of(
          "int",
          "long",
          "short",
          "char",
          "signed",
          "unsigned",
          "void",
          "bool",
          "_Bool",
          "const",
          "volatile",
          "_Atomic",
          "static",
          "register",
          "restrict",
          "__int128");
  private static final int EXCERPT = 200;

  final Source source;
  private final List<Token> tokens;
  private int next;
  private int depth;

  Tokens(Source source, List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
  }

  Token peek() {
    return tokens.get(next);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(next + ahead, tokens.size() - 1));
  }

  Token take() {
    Token token = peek();
    next = Math.min(next + 1, tokens.size() - 1);
    return token;
  }

  boolean at(String text) {
    return peek().is(text);
  }

  boolean accept(String text) {
    boolean found = at(text);
    if (found) {
      take();
    }
    return found;
  }

  Token expect(String text) {
    if (!at(text)) {
      throw expected("`" + text + "`");
    }
    return take();
  }

  Token word(String what) {
    if (!peek().isWord()) {
      throw expected(what);
    }
    return take();
  }

  /** Takes a literal of C, which must fit in 32 bits, signed or not. */
  int number() {
    if (!peek().isNumber()) {
      throw expected("a number");
    }
    Token token = take();
    int end = token.text().length();
    while ("uUlL".indexOf(token.text().charAt(end - 1)) >= 0) {
      end--;
    }
    String digits = token.text().substring(0, end);
    try {
      long value =
          digits.startsWith("0b") ? Long.parseLong(digits.substring(2), 2) : Long.decode(digits);
      if (value >> Integer.SIZE == 0) {
        return (int) value;
      }
    } catch (NumberFormatException e) {
      throw error(token, "`" + token.text() + "` is not a 32-bit number");
    }
    throw error(token, token.text() + " does not fit in 32 bits, the width of every value");
  }

  /** Tells whether a type starts so many tokens ahead. */
  boolean isType(int ahead) {
    String word = peek(ahead).text();
    return TYPE_WORDS.contains(word)
        || ((word.endsWith("_t") || word.startsWith("atomic_"))
            && (peek(ahead + 1).isWord()
                || (peek(ahead + 1).is("*") && (word.startsWith("atomic_") || word.contains("int")))
                || (peek(ahead + 1).is(")") && word.contains("int"))));
  }

  /** Passes over a type with its stars: the operation decides what an access is, not the type. */
  void skipType() {
    while (isType(0) || at("*")) {
      if (take().is("_Atomic") && accept("(")) {
        enter();
        skipType();
        leave();
        expect(")");
      }
    }
  }

  void enter() {
    if (++depth > Limits.NESTING) {
      throw error(peek(), "this is nested deeper than the limit of " + Limits.NESTING + " levels");
    }
  }

  void leave() {
    depth--;
  }

  int position() {
    return next;
  }

  /** Returns the origin of what has been taken since a position. */
  Origin since(int position) {
    StringBuilder text = new StringBuilder();
    for (int i = position; i < next && text.length() < EXCERPT; i++) {
      if (i > position && tokens.get(i).at() > tokens.get(i - 1).end()) {
        text.append(' ');
      }
      text.append(tokens.get(i).text());
    }
    int offset = tokens.get(position).at();
    return new Origin(source.line(offset), offset, text.toString());
  }

  InputException expected(String what) {
    String found = at("") ? "the end of the file" : "`" + peek().text() + "`";
    return error(peek(), "expected " + what + ", but found " + found);
  }

  InputException error(Token token, String message) {
    return source.error(token.at(), message);
  }
}
