package org.viewfront.cli;

/**
 * While open, answers Ctrl-C or a request to terminate with one line, and keeps the work that is
 * being torn down from reporting. The JVM chooses the exit code: 128 plus the signal's number.
 */
final class Interruption extends Thread implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 500;

  private final Terminal terminal;

  private Interruption(Terminal terminal) {
    super("viewfront-interruption");
    this.terminal = terminal;
  }

  static Interruption watch(Terminal terminal) {
    Interruption hook = new Interruption(terminal);
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      terminal.silence();
    }
    return hook;
  }

  @Override
  public void run() {
    terminal.silence();
    // A pipe that nobody reads must not hold up the exit.
    Thread speaker = new Thread(() -> terminal.lastWords("viewfront: interrupted\n"));
    speaker.start();
    try {
      speaker.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(this);
    } catch (IllegalStateException exiting) {
      terminal.silence();
    }
  }
}
