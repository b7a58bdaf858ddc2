package org.viewfront.refinement.internal.rodin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;

/**
 * The characters of an XML file. A byte-order mark outranks the declared encoding, because editors
 * that save a file in another encoding leave its declaration alone.
 */
record XmlText(String file, String text) {
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");
  private static final int DECLARATION_BYTES = 200;
  private static final int EXCERPT_CHARS = 2000;
  private static final char UNDECODED = 0xFFFD;

  static XmlText decode(String file, byte[] bytes) {
    Charset charset =
        isGuessed(file, bytes) ? Charset.forName("windows-1252") : marked(file, bytes);
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer out = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()) + 1);
    boolean malformed = decoder.decode(ByteBuffer.wrap(bytes), out, true).isError();
    String all = out.flip().toString();
    String text = all.startsWith("\uFEFF") ? all.substring(1) : all;
    XmlText decoded = new XmlText(file, text.replace("\r\n", "\n").replace('\r', '\n'));
    if (malformed) {
      throw decoded.errorAtEnd(
          "these bytes are not " + decoder.charset().name() + "; save the file as UTF-8");
    }
    return decoded;
  }

  /** Tells whether the encoding is a guess: the file is not UTF-8, and names no other. */
  static boolean isGuessed(String file, byte[] bytes) {
    return marked(file, bytes).equals(UTF_8) && isLegacy(bytes);
  }

  private static Charset marked(String file, byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), ISO_8859_1);
    if (head.startsWith("\377\376") || head.startsWith("<\0")) {
      return UTF_16LE;
    }
    if (head.startsWith("\376\377") || head.startsWith("\0<")) {
      return UTF_16BE;
    }
    Matcher declared = DECLARED.matcher(head);
    if (!declared.lookingAt()) {
      return UTF_8;
    }
    try {
      Charset charset = Charset.forName(declared.group(1));
      // The declaration was just read byte by byte, so the file is in no wide encoding.
      return charset.name().startsWith("UTF-") ? UTF_8 : charset;
    } catch (IllegalArgumentException e) {
      throw new InputException(
          Problem.error(
              file, "unknown encoding " + declared.group(1) + "; save the file as UTF-8"));
    }
  }

  /**
   * Tells whether there are bytes beyond ASCII, none of which is part of a UTF-8 character. A file
   * with some of each is damaged UTF-8, and must not be read as something else.
   */
  private static boolean isLegacy(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return text.indexOf(UNDECODED) >= 0 && text.chars().allMatch(c -> c < 128 || c == UNDECODED);
  }

  private InputException errorAtEnd(String message) {
    int line = (int) text.chars().filter(c -> c == '\n').count() + 1;
    return error(line, text.length() - text.lastIndexOf('\n'), message);
  }

  /** Returns an error at a place, whose column is counted in chars as XML parsers do. */
  InputException error(int line, int column, String message) {
    String excerpt = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    int before = excerpt.codePointCount(0, Math.max(0, Math.min(column - 1, excerpt.length())));
    String shown = excerpt.length() > EXCERPT_CHARS ? "" : excerpt;
    Problem.Position place = new Problem.Position(Math.max(1, line), before + 1, shown);
    return new InputException(Problem.error(file, place, message));
  }
}
