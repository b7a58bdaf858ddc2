package org.viewfront.program.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Source;

/** Splits a text into tokens, in one pass. */
final class Lexer {
  /** Longer symbols come before their prefixes. */
  private static final String[] SYMBOLS = {
    ";", "(", ")", ",", "{", "}", "[", "]", "..", ".", "==>", "==", "=", "!=", "!", "&&", "&=", "&",
    "||", "|=", "|", "<<=", "<<", "<=", "<", ">>=", ">>", ">=", ">", "++", "+=", "+", "--", "-=",
    "-", "*=", "*", "/=", "/", "%=", "%", "^=", "^", "~", "?", ":", "@", "'"
  };

  private final Source source;
  private final String text;
  private int at;

  private Lexer(Source source) {
    this.source = source;
    this.text = Characters.plain(source.text());
  }

  /** Returns the tokens, of which the last is the end. */
  static List<Token> tokens(Source source) {
    Lexer lexer = new Lexer(source);
    List<Token> tokens = new ArrayList<>();
    while (lexer.skipBlanks()) {
      if (tokens.size() == Limits.TOKENS) {
        throw source.error(
            lexer.at, "the program is longer than the limit of " + Limits.TOKENS + " tokens");
      }
      tokens.add(lexer.token());
    }
    int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
    tokens.add(new Token(Token.Kind.END, "", end, end));
    return tokens;
  }

  private boolean skipBlanks() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == ' ' || c == '\n') {
        at++;
      } else if (text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw source.error(at, "this comment is never closed; add '*/'");
        }
        at = end + 2;
      } else {
        return true;
      }
    }
    return false;
  }

  private Token token() {
    int start = at;
    int first = text.codePointAt(at);
    boolean number = first >= '0' && first <= '9';
    if (number || Characters.startsName(first)) {
      at = Characters.wordEnd(text, start);
      String word = Characters.composed(text.substring(start, at));
      return new Token(number ? Token.Kind.NUMBER : Token.Kind.WORD, word, start, at);
    }
    for (String symbol : SYMBOLS) {
      if (symbol.charAt(0) == first && text.startsWith(symbol, at)) {
        at += symbol.length();
        return new Token(Token.Kind.SYMBOL, symbol, start, at);
      }
    }
    throw unexpected(source.text().codePointAt(at));
  }

  private InputException unexpected(int first) {
    String code = String.format(Locale.ROOT, "U+%04X", first);
    String shown =
        Character.isISOControl(first) ? code : "'" + Character.toString(first) + "' (" + code + ")";
    return source.error(at, "unexpected character " + shown + advice(text.charAt(at)));
  }

  private static String advice(int c) {
    return switch (c) {
      case '#' -> "; there is no preprocessor: use 'const' for a constant and '//' for a comment";
      case '"' -> "; there are no strings: all values are integers";
      case '—' -> "; write '-' or '--'";
      case '≤' -> "; write '<='";
      case '≥' -> "; write '>='";
      case '≠' -> "; write '!='";
      case '∧' -> "; write '&&'";
      case '∨' -> "; write '||'";
      case '¬' -> "; write '!'";
      case '⇒', '⟹', '→' -> "; write '==>'";
      case '∀' -> "; write 'forall'";
      case '∃' -> "; write 'exists'";
      default -> "";
    };
  }
}
