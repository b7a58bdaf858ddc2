package org.viewfront.prob.internal;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/**
 * Ends a process when the JVM dies without running its exit hooks. ProB notices a lost connection
 * only between queries, and never before it is first asked. So a shell waits on a pipe from the
 * JVM, which the system closes however the JVM ends.
 */
final class Tether {
  private static final String SCRIPT = "trap '' INT HUP TERM; read -r line || kill -9 \"$1\"";

  private Tether() {}

  /** Returns what cuts the tether. It is cut at once when the process ends, freeing its id. */
  @SuppressWarnings("FutureReturnValueIgnored") // Closing cuts it again, and waits.
  static Runnable tie(Process process) {
    Process shell;
    try {
      shell =
          new ProcessBuilder("/bin/sh", "-c", SCRIPT, "viewfront-tether", "" + process.pid())
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
    } catch (IOException noShell) {
      // As on Windows, where the exit hook is all there is.
      return () -> {};
    }
    process.onExit().thenRun(shell::destroyForcibly);
    return () -> ProbProcess.awaitExit(shell.destroyForcibly());
  }
}
