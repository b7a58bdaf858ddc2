package org.viewfront.verifier;

/** One verifier for the soundness tests, since ProB is slow to start. It ends with the JVM. */
final class SharedVerifier {
  /** How many times the usual number of cases to run. */
  static final int SCALE = Integer.getInteger("viewfront.soundness", 1);

  static final Verifier INSTANCE = Verifier.create();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(INSTANCE::close));
  }

  private SharedVerifier() {}
}
