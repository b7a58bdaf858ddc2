package org.viewfront.program.internal.syntax;

/** The sizes beyond which a program is refused, so that no input exhausts the stack or the heap. */
public final class Limits {
  public static final int TOKENS = 250_000;

  /** Of brackets, blocks and prefix operators, as written. */
  public static final int NESTING = 200;

  /** Of statements and expressions, with defines and procs expanded. */
  public static final int EXPANDED_NESTING = 400;

  /** Terms and statements of the whole program, with thread copies, defines and procs expanded. */
  public static final int EXPANDED_SIZE = 2_000_000;

  public static final int INSTRUCTIONS = 250_000;
  public static final int THREADS = 1024;

  /** Of one thread, temporaries included. */
  public static final int REGISTERS = 2048;

  /** Also of the values of one param. */
  public static final int ARRAY_LENGTH = 4096;

  /** Locations and ghosts together. */
  public static final int LOCATIONS = 65_536;

  public static final int PARAMS = 256;

  /** The ways to give all params their values: a search begins once with each. */
  public static final int PARAM_COMBINATIONS = 1_000_000;

  private Limits() {}
}
