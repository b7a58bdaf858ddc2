package org.viewfront.program.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Origin;
import org.viewfront.program.internal.flow.Source;

/** The parsers' place among the tokens, and how deeply they are nested there. */
final class Cursor {
  /** Words such as {@code model} or {@code release} are special only where no name can stand. */
  private static final Set<String> RESERVED =
      Set.of(
          "if",
          "else",
          "while",
          "do",
          "for",
          "break",
          "continue",
          "return",
          "skip",
          "assert",
          "fence",
          "cfence",
          "with",
          "rely",
          "guarantee",
          "invariant",
          "ensure",
          "forall",
          "exists",
          "true",
          "false",
          "self",
          "thread",
          "atomic",
          "plain",
          "ghost",
          "const",
          "bool");

  /** What {@link Parser#statementStarts} returns. */
  final List<Integer> statementStarts = new ArrayList<>();

  private final Source source;
  private final List<Token> tokens;
  private int position;
  private int depth;

  Cursor(Source source) {
    this.source = source;
    this.tokens = Lexer.tokens(source);
  }

  int position() {
    return position;
  }

  Token peek() {
    return tokens.get(position);
  }

  Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  boolean atEnd() {
    return peek().kind() == Token.Kind.END;
  }

  Token next() {
    return atEnd() ? peek() : tokens.get(position++);
  }

  boolean accept(String text) {
    boolean found = peek().is(text);
    position += found ? 1 : 0;
    return found;
  }

  Token expect(String text) {
    if (peek().is(text)) {
      return next();
    }
    String message = "expected '" + text + "' but found " + peek().describe();
    if (peek().is("=") && peek(1).is(">")) {
      throw error(message + "; an implication is written '==>'");
    } else if (peek().is("=") && !text.equals("in")) {
      throw error(message + "; to compare, write '=='");
    } else if (peek().is("++") || peek().is("--")) {
      throw error(
          message + "; '" + peek().text() + "' is a statement of its own, not an expression");
    }
    // A missing semicolon belongs at the end of its own line, not at the start of the next.
    boolean after = text.equals(";") && position > 0;
    throw source.error(after ? tokens.get(position - 1).end() : peek().start(), message);
  }

  static boolean isName(Token token) {
    return token.kind() == Token.Kind.WORD && !RESERVED.contains(token.text());
  }

  Term.Name name(String what) {
    Token token = peek();
    if (!isName(token)) {
      String reserved = token.kind() == Token.Kind.WORD ? ", which is a reserved word" : "";
      throw error("expected " + what + " but found " + token.describe() + reserved);
    }
    position++;
    return new Term.Name(token.start(), token.text());
  }

  void enter() {
    if (++depth > Limits.NESTING) {
      throw error("this is nested deeper than the limit of " + Limits.NESTING + " levels");
    }
  }

  void leave() {
    depth--;
  }

  /** Returns the origin of the tokens from a position up to here. */
  Origin since(int from) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < position; i++) {
      if (i > from && tokens.get(i).start() > tokens.get(i - 1).end()) {
        text.append(' ');
      }
      text.append(tokens.get(i).text());
    }
    int start = tokens.get(from).start();
    return new Origin(source.line(start), start, text.toString());
  }

  InputException error(String message) {
    return error(peek().start(), message);
  }

  InputException error(int offset, String message) {
    return source.error(offset, message);
  }
}
