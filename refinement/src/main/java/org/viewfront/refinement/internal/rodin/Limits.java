package org.viewfront.refinement.internal.rodin;

/** How much input is read before it is refused. Each limit is far above any real project. */
final class Limits {
  /** The size of one file, unpacked. */
  static final int FILE_BYTES = 64 << 20;

  /** The size of all the files that are read from one input, unpacked. */
  static final long TOTAL_BYTES = 512L << 20;

  /** The number of files in a zip, or below a folder that is searched for projects. */
  static final int FILES = 200_000;

  /** The nesting of XML elements. */
  static final int DEPTH = 200;

  private Limits() {}

  static String mebibytes(long bytes) {
    return (bytes >> 20) + " MiB";
  }
}
