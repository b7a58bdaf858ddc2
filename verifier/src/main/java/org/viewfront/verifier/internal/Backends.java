package org.viewfront.verifier.internal;

import com.google.inject.Guice;
import org.jspecify.annotations.Nullable;
import org.viewfront.prob.internal.ModelChecker;
import org.viewfront.prob.internal.ProbModule;

/** The back ends of one verifier. They are wired on first use, so a job pays only for its own. */
public final class Backends implements AutoCloseable {
  private @Nullable ModelChecker prob;
  private boolean closed;

  synchronized ModelChecker prob() {
    if (closed) {
      throw new IllegalStateException("this verifier is closed");
    }
    if (prob == null) {
      prob = Wiring.prob();
    }
    return prob;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (prob != null) {
      prob.close();
    }
  }

  /** A class of its own, or the JVM would load Guice just to verify the outer one. */
  private static final class Wiring {
    static ModelChecker prob() {
      return Guice.createInjector(new ProbModule()).getInstance(ModelChecker.class);
    }
  }
}
