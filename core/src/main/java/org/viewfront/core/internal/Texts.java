package org.viewfront.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;

/**
 * The one place that reads a text file, however an editor saved it.
 *
 * <p>A byte-order mark decides the encoding. Without one, zero bytes at every other place mean
 * UTF-16, and what is not valid UTF-8 is Windows-1252. Lines come back ending in a line feed alone.
 */
public final class Texts {
  /** The size of the largest file that is read. */
  public static final int MAX_BYTES = 4 << 20;

  private Texts() {}

  /** Reads a file, or throws an {@link InputException} that says why it cannot. */
  public static String read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw refusal(name, "this is a folder, not a file");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw refusal(name, "cannot be read: " + FileErrors.cause(e));
    }
    if (bytes.length > MAX_BYTES) {
      throw refusal(name, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
    }
    return decode(name, bytes);
  }

  /** Decodes the bytes of a file, which messages call {@code name}. */
  public static String decode(String name, byte[] bytes) {
    Charset charset = charset(bytes);
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!charset.equals(StandardCharsets.UTF_8)) {
        throw refusal(name, "this is not text, or is damaged " + charset + "; save it as UTF-8");
      }
      int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
      text = new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
    }
    if (text.indexOf('\0') >= 0) {
      throw refusal(name, "this is not a text file: it contains zero bytes");
    }
    return normalise(text);
  }

  /** Drops a byte-order mark and a DOS end-of-file mark, and ends each line in a line feed. */
  public static String normalise(String text) {
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    int end = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    String body = text.substring(start, end);
    return body.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16BE;
    }
    int sample = Math.min(bytes.length, 1024);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static InputException refusal(String name, String message) {
    return new InputException(Problem.error(name, message));
  }
}
