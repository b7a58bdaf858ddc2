package org.viewfront.verifier.internal.advice;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.viewfront.core.internal.Texts;

/**
 * Makes edits in the bytes of a file. They are spans of the normalised text, so each is mapped back
 * through the line endings and the encoding; all other bytes are copied.
 */
final class Rewriter {
  private static final List<String> CHARSETS =
      List.of("UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

  /** What {@link Texts#normalise} makes one line feed of. */
  private static final Pattern LINE_END = Pattern.compile("\r{0,3}\n|\r");

  private final byte[] bytes;
  private final int mark;
  private final Charset charset;
  private final String raw;

  private Rewriter(byte[] bytes, Charset charset) {
    this.bytes = bytes;
    this.charset = charset;
    // A file with the mark of UTF-8 may yet be Windows-1252.
    this.mark = Math.max(markOf(charset), markOf(Charset.forName("UTF-8")));
    this.raw = new String(bytes, mark, bytes.length - mark, charset);
  }

  /** Returns the edited file, or nothing if the bytes are not those of the source. */
  static Optional<byte[]> apply(byte[] bytes, String source, List<Edit> edits) {
    for (String name : CHARSETS) {
      Rewriter rewriter = new Rewriter(bytes, Charset.forName(name));
      if (normal(rewriter.raw).equals(source)) {
        byte[] edited = rewriter.edit(source, edits);
        if (Texts.normalise(Texts.decode("", edited)).equals(Edit.apply(source, edits))) {
          return Optional.of(edited);
        }
      }
    }
    return Optional.empty();
  }

  /** A file is normalised when it is read, and again when it is parsed. */
  private static String normal(String text) {
    return Texts.normalise(Texts.normalise("\uFEFF" + text));
  }

  private int markOf(Charset encoding) {
    if (!encoding.newEncoder().canEncode('\uFEFF')) {
      return 0;
    }
    byte[] expected = "\uFEFF".getBytes(encoding);
    int length = expected.length;
    return bytes.length >= length && Arrays.equals(bytes, 0, length, expected, 0, length)
        ? length
        : 0;
  }

  private byte[] edit(String source, List<Edit> edits) {
    int[] places = places(source);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int copied = 0;
    for (Edit edit : edits) {
      int start = places[edit.start()];
      out.write(bytes, copied, byteAt(start) - copied);
      out.writeBytes(edit.text().replace("\n", lineEndBefore(start)).getBytes(charset));
      copied = byteAt(places[edit.end()]);
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toByteArray();
  }

  /** For each offset in the source, the one in the raw text. */
  private int[] places(String source) {
    int[] places = new int[source.length() + 1];
    places[0] = raw.startsWith("\uFEFF") ? 1 : 0;
    Matcher end = LINE_END.matcher(raw);
    for (int i = 0; i < source.length(); i++) {
      places[i + 1] = source.charAt(i) == '\n' && end.find(places[i]) ? end.end() : places[i] + 1;
    }
    return places;
  }

  private int byteAt(int place) {
    return mark + raw.substring(0, place).getBytes(charset).length;
  }

  private String lineEndBefore(int place) {
    String last = "\n";
    for (Matcher end = LINE_END.matcher(raw).region(0, place); end.find(); ) {
      last = end.group();
    }
    return last;
  }
}
