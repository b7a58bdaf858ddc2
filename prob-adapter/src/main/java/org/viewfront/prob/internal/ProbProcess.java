package org.viewfront.prob.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.viewfront.core.BackendException;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;

/**
 * One ProB child process, and the loopback connection on which it answers queries.
 *
 * <p>The kernel's own launcher is not used: it unpacks into the home folder, logs, holds the JVM
 * open with a thread and cannot be interrupted while it waits. Here every wait polls the budget,
 * and the process is killed on {@link #close} or when the JVM exits or dies. One thread may ask;
 * any may close.
 */
final class ProbProcess implements AutoCloseable {
  private static final Pattern PORT = Pattern.compile("^Port: (\\d+)$");
  private static final Pattern NO_MEMORY =
      Pattern.compile("(?i)resource_error\\(.*memory|insufficient memory|out of memory");
  private static final int POLL_MILLIS = 50;
  private static final int END_OF_ANSWER = 1;

  private final Process process;
  private final Runnable cutTether;
  private final long megabytes;
  private final Socket socket = new Socket(Proxy.NO_PROXY);
  private final CompletableFuture<Integer> port = new CompletableFuture<>();
  private final Thread exitHook = new Thread(this::kill, "ProB exit hook");
  private final byte[] buffer = new byte[1 << 16];
  private volatile boolean killed;
  private volatile boolean outOfMemory;
  private volatile String lastWords = "it said nothing";

  private ProbProcess(Process process, long megabytes) {
    this.process = process;
    this.cutTether = Tether.tie(process);
    this.megabytes = megabytes;
  }

  /** Starts ProB without waiting for it. */
  static ProbProcess launch(Path executable, long megabytes) {
    Path home = executable.resolveSibling("");
    ProcessBuilder builder =
        new ProcessBuilder(executable.toString(), "-sf")
            .directory(home.toFile())
            .redirectErrorStream(true);
    builder.environment().put("PROB_HOME", home.toString());
    builder.environment().put("TRAILSTKSIZE", "1M");
    builder.environment().put("PROLOGINCSIZE", "50M");
    builder.environment().put("PROLOGMAXSIZE", megabytes + "M");
    ProbProcess prob;
    try {
      prob = new ProbProcess(builder.start(), megabytes);
    } catch (IOException e) {
      throw new BackendException(
          "ProB could not start: " + e.getMessage() + "; --engine native does not need it", e);
    }
    try {
      Runtime.getRuntime().addShutdownHook(prob.exitHook);
    } catch (IllegalStateException alreadyExiting) {
      prob.kill();
    }
    Thread reader = new Thread(prob::readConsole, "ProB console");
    reader.setDaemon(true);
    reader.start();
    return prob;
  }

  boolean isAlive() {
    return !killed && process.isAlive();
  }

  /** Sends a query and returns the answer, both as Prolog text. */
  String ask(String query, Budget budget) {
    try {
      poll(budget);
      if (!socket.isConnected()) {
        connect(budget);
      }
      socket.getOutputStream().write((query + "\n").getBytes(UTF_8));
      String answer = readAnswer(budget);
      if (answer.startsWith("exception") && NO_MEMORY.matcher(answer).find()) {
        throw noMemory();
      }
      return answer;
    } catch (IOException | ExecutionException e) {
      throw ended(e, budget);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Stopped.cancelled();
    }
  }

  private void connect(Budget budget) throws IOException, ExecutionException, InterruptedException {
    while (true) {
      try {
        int number = port.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        socket.connect(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), number));
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(POLL_MILLIS);
        return;
      } catch (TimeoutException stillStarting) {
        poll(budget);
      }
    }
  }

  private String readAnswer(Budget budget) throws IOException {
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    while (true) {
      try {
        int count = socket.getInputStream().read(buffer);
        if (count < 0) {
          throw new IOException("the connection was closed");
        }
        boolean last = buffer[count - 1] == END_OF_ANSWER;
        answer.write(buffer, 0, last ? count - 1 : count);
        if (last) {
          return answer.toString(UTF_8).strip();
        }
      } catch (SocketTimeoutException stillWorking) {
        poll(budget);
      }
    }
  }

  private void poll(Budget budget) {
    if (killed) {
      throw Stopped.cancelled();
    }
    budget
        .spent()
        .ifPresent(
            cut -> {
              throw new Stopped(cut);
            });
  }

  private RuntimeException ended(Exception cause, Budget budget) {
    awaitExit(process);
    poll(budget);
    if (outOfMemory) {
      return noMemory();
    }
    String status = process.isAlive() ? "" : " with exit code " + process.exitValue();
    return new BackendException(
        socket.isConnected()
            ? "ProB ended unexpectedly" + status + "; it was killed, or it crashed"
            : "ProB could not start%s: %s; --engine native does not need it"
                .formatted(status, lastWords),
        cause);
  }

  private Stopped noMemory() {
    return new Stopped(
        new Cut(
            Cut.Reason.MEMORY,
            "ProB used up its " + megabytes + " MB of memory; try smaller sets with --card"));
  }

  /** ProB chatters on its console and would block if nobody listened. */
  private void readConsole() {
    try (BufferedReader console = process.inputReader(UTF_8)) {
      int number = 0;
      for (String line = console.readLine(); line != null; line = console.readLine()) {
        Matcher announced = PORT.matcher(line);
        if (announced.find()) {
          number = Integer.parseInt(announced.group(1));
        } else if (line.contains("starting command loop")) {
          port.complete(number);
        } else if (NO_MEMORY.matcher(line).find()) {
          outOfMemory = true;
        }
        if (!line.isBlank()) {
          lastWords = line.strip();
        }
      }
      port.completeExceptionally(new IOException("its console was closed"));
    } catch (IOException e) {
      port.completeExceptionally(e);
    }
  }

  private void kill() {
    killed = true;
    process.destroyForcibly();
    awaitExit(process);
    cutTether.run();
  }

  static void awaitExit(Process process) {
    // Unlike waitFor, join also waits in a thread that has been interrupted.
    process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
  }

  @Override
  public void close() {
    kill();
    try {
      socket.close();
      Runtime.getRuntime().removeShutdownHook(exitHook);
    } catch (IOException | IllegalStateException ignored) {
      // The process is gone, and an exiting JVM needs no tidying.
    }
  }
}
