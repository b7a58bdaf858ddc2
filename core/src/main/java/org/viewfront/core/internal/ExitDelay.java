package org.viewfront.core.internal;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Makes an exiting JVM, as after Ctrl-C, wait for a short piece of work that would otherwise leave
 * half a file behind.
 */
public final class ExitDelay extends Thread implements AutoCloseable {
  private static final int LONGEST_SECONDS = 10;

  private final CompletableFuture<Boolean> done = new CompletableFuture<>();

  private ExitDelay() {
    super("viewfront-exit-delay");
  }

  /**
   * Delays the exit until {@link #close}.
   *
   * @throws IOException if the JVM is exiting already, so that the work must not begin
   */
  public static ExitDelay begin() throws IOException {
    ExitDelay delay = new ExitDelay();
    try {
      Runtime.getRuntime().addShutdownHook(delay);
    } catch (IllegalStateException exiting) {
      throw new IOException("Java is exiting", exiting);
    }
    return delay;
  }

  @Override
  public void run() {
    done.completeOnTimeout(false, LONGEST_SECONDS, TimeUnit.SECONDS).join();
  }

  @Override
  public void close() {
    done.complete(true);
    try {
      Runtime.getRuntime().removeShutdownHook(this);
    } catch (IllegalStateException exiting) {
      // The hook has been let go.
    }
  }
}
