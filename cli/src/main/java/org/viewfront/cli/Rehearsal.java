package org.viewfront.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the quick commands once, so that the launcher can put the classes that they load into a
 * class-data archive.
 */
final class Rehearsal {
  private static final String PROGRAM =
      """
      const N = 2;
      atomic next, serving, flag[N];
      plain data;
      proc bump() { data = data + 1; }
      thread worker[N] {
        ticket = next.fetch_add(1, relaxed);
        while (serving.load(ACQUIRE) != ticket) {}
        inside: bump();
        if (flag[0].compare_exchange(0, 1, acq_rel, relaxed) == 0 && ticket > 0) { fence(release); }
        assert ticket < N;
        serving.store(ticket + 1, release);
      }
      ensure counted: data == N;
      """;

  private static final String WATCHED =
      PROGRAM
          + "invariant fresh: worker[0]@inside ==> forall v: possible(worker[0], serving, v) ==> v >= 0;";

  private static final String LITMUS =
      """
      C SB
      { x = 0; }
      P0(atomic_int* x, atomic_int* y) { atomic_store(x, 1); int r0 = atomic_load(y); }
      P1(atomic_int* x, atomic_int* y) {
        atomic_store(y, 1);
        int r0 = atomic_load(x);
        atomic_thread_fence(memory_order_acq_rel);
        if (r0 != 0) { r0 = atomic_compare_exchange_strong(x, y, 2); }
        else { *x = atomic_fetch_add(y, 1) + *x; }
      }
      exists (0:r0=0 /\\ 1:r0=0)
      """;

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    for (String order : List.of("acquire", "relaxed", "seq_cst")) {
      rehearse("check", ".vf", PROGRAM.replace("ACQUIRE", order));
      rehearse("check", ".vf", WATCHED.replace("ACQUIRE", order));
    }
    rehearse("check", ".vf", "model rar; atomic f; thread t { f.store(1, release); }");
    rehearse("advise", ".vf", PROGRAM.replace("ACQUIRE", "relaxed"));
    rehearse("litmus", ".litmus", LITMUS);
    // The real entry point has classes of its own, and exits.
    Main.main(new String[] {"--version"});
  }

  private static void rehearse(String command, String extension, String text) throws IOException {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    Path file = Files.createTempFile("viewfront", extension);
    try {
      Files.writeString(file, text);
      Main.run(List.of(command, file.toString()), new Terminal(nowhere, nowhere, false));
      Main.run(
          List.of(command, file.toString(), "--json", "--jobs", "1", "--timeout", "9"),
          new Terminal(nowhere, nowhere, false));
    } finally {
      Files.delete(file);
    }
  }
}
