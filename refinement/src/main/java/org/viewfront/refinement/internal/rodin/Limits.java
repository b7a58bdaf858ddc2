package org.viewfront.refinement.internal.rodin;

/** How much input is read before it is refused. Each limit is far above any real project. */
final class Limits {
  /** The size of a machine or a context, unpacked. */
  static final int SOURCE_BYTES = 16 << 20;

  /** The size of any other file, such as one of proofs, unpacked. */
  static final int FILE_BYTES = 64 << 20;

  /** The size of all the files that are read from one input, unpacked. */
  static final long TOTAL_BYTES = 512L << 20;

  /** The number of files in a zip, or below a folder that is searched for projects. */
  static final int FILES = 200_000;

  /** The nesting of XML elements. */
  static final int DEPTH = 200;

  /** The number of XML elements in one file. */
  static final int ELEMENTS = 100_000;

  /** The number of characters in one formula. */
  static final int FORMULA_CHARS = 250_000;

  /** The nesting of brackets in a formula. */
  static final int FORMULA_DEPTH = 1000;

  private Limits() {}

  static int bytesOf(String file) {
    return Format.ofFile(file).isPresent() ? SOURCE_BYTES : FILE_BYTES;
  }

  static String mebibytes(long bytes) {
    return (bytes >> 20) + " MiB";
  }
}
