package org.viewfront.program.internal.litmus;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.viewfront.program.internal.flow.Source;
import org.viewfront.program.internal.syntax.Characters;
import org.viewfront.program.internal.syntax.Limits;

/**
 * Splits a test into its name and its tokens. A test mixes two languages: {@code (*} opens a
 * comment everywhere but in a thread's body, where it is C.
 */
final class Lexer {
  private static final Set<String> PAIRS =
      Set.of(
          "==", "!=", "<=", ">=", "&&", "||", "<<", ">>", "++", "--", "+=", "-=", "*=", "/=", "%=",
          "&=", "|=", "^=", "/\\", "\\/", "=>", "<>", "->");
  private static final String SINGLES = "{}()[];,:?=<>+-*/%&|^~!.";
  private static final Set<String> ARCHITECTURES =
      Set.of(
          "AArch64", "ARM", "ASL", "BPF", "Java", "LISA", "MIPS", "OPENCL", "OpenCL", "PPC", "PTX",
          "RISCV", "VULKAN", "X86", "X86_64");

  private final Source source;
  private final String text;
  private int at;

  Lexer(Source source) {
    this.source = source;
    this.text = Characters.plain(source.text());
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Reads all that stands before the initial state, and returns the test's name. */
  String header() {
    skipBlanks(true);
    int start = at;
    String architecture = field();
    if (!architecture.equals("C")) {
      throw source.error(
          start,
          ARCHITECTURES.contains(architecture)
              ? "this is a test for " + architecture + "; only C tests can be read"
              : "a litmus test starts with `C` and its name");
    }
    String name = field();
    if (name.isEmpty()) {
      throw source.error(at, "expected the test's name after `C`");
    }
    skipRemarks();
    return name.endsWith(".litmus") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  private String field() {
    while (peek(0) == ' ') {
      at++;
    }
    int start = at;
    while (peek(0) > ' ' && peek(0) != '{' && !Character.isISOControl(peek(0))) {
      at++;
    }
    return source.text().substring(start, at);
  }

  /** Passes over further words, quoted lines and {@code Key=value} lines. */
  private void skipRemarks() {
    for (skipBlanks(true); peek(0) != '{'; skipBlanks(true)) {
      if (at == text.length()) {
        throw source.error(at, "expected the initial state, such as `{ x = 0; }` or `{}`");
      }
      int start = at++;
      if (text.charAt(start) == '"') {
        skipPast("\"", start, "quotation");
      } else if (text.charAt(start) == '=') {
        skipLine();
      } else if (text.startsWith("\nP0", start - 1) && (peek(1) == '(' || peek(2) == '(')) {
        throw source.error(start, "expected the initial state before P0; it may be empty: `{}`");
      }
    }
  }

  /** Returns the tokens after the header; the last is empty. */
  List<Token> tokens() {
    List<Token> tokens = new ArrayList<>();
    int depth = 0;
    boolean pastInitialState = false;
    for (skipBlanks(true); at < text.length(); skipBlanks(depth == 0 || !pastInitialState)) {
      if (tokens.size() == Limits.TOKENS) {
        throw source.error(at, "the test is longer than the limit of " + Limits.TOKENS + " tokens");
      }
      char first = peek(0);
      tokens.add(token());
      if (first == '{') {
        depth++;
      } else if (first == '}' && --depth == 0) {
        pastInitialState = true;
      }
    }
    tokens.add(new Token("", at, at));
    return tokens;
  }

  private Token token() {
    int start = at;
    char first = text.charAt(at++);
    if (Characters.startsName(text.codePointAt(start)) || isDigit(first)) {
      at = Characters.wordEnd(text, start);
      return new Token(Characters.composed(text.substring(start, at)), start, at);
    } else if (peek(0) > ' ' && PAIRS.contains(text.substring(start, at + 1))) {
      at += first == peek(0) && (first == '<' || first == '>') && peek(1) == '=' ? 2 : 1;
    } else if (first == '#') {
      throw source.error(start, "there is no preprocessor; write the macro's text in its place");
    } else if (SINGLES.indexOf(first) < 0) {
      String shown =
          first > ' ' && first < 127
              ? "`" + first + "`"
              : String.format(Locale.ROOT, "U+%04X", text.codePointAt(start));
      throw source.error(start, "unexpected character " + shown);
    }
    return new Token(text.substring(start, at), start, at);
  }

  private void skipBlanks(boolean outsideCode) {
    while (true) {
      char c = peek(0);
      if (c == ' ' || c == '\n') {
        at++;
      } else if ((c == '/' && peek(1) == '/') || (c == '#' && text.startsWith("#include", at))) {
        skipLine();
      } else if (c == '/' && peek(1) == '*') {
        at += 2;
        skipPast("*/", at - 2, "comment");
      } else if (c == '(' && peek(1) == '*' && outsideCode) {
        skipNestedComment();
      } else {
        return;
      }
    }
  }

  private void skipNestedComment() {
    int start = at;
    int depth = 0;
    do {
      if (at >= text.length()) {
        throw source.error(start, "this comment is never closed");
      }
      int change = peek(0) == '(' && peek(1) == '*' ? 1 : peek(0) == '*' && peek(1) == ')' ? -1 : 0;
      depth += change;
      at += change == 0 ? 1 : 2;
    } while (depth > 0);
  }

  private void skipPast(String closer, int start, String what) {
    int end = text.indexOf(closer, at);
    if (end < 0) {
      throw source.error(start, "this " + what + " is never closed");
    }
    at = end + closer.length();
  }

  private void skipLine() {
    int end = text.indexOf('\n', at);
    at = end < 0 ? text.length() : end;
  }

  private char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
  }
}
