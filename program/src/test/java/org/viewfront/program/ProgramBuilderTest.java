package org.viewfront.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.viewfront.program.MemoryOrder.RELAXED;
import static org.viewfront.program.MemoryOrder.RELEASE;

import org.junit.jupiter.api.Test;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Flow;

class ProgramBuilderTest {
  @Test
  void writesTheSourceThatTracesReferTo() {
    Program program =
        Program.named("MessagePassing")
            .model(Model.RAR)
            .atomic("d", 0)
            .atomic("f", 0)
            .ghost("sent", 0)
            .thread(
                "t1",
                t ->
                    t.store("d", "5 // the data", RELAXED)
                        .store("f", "1", RELEASE)
                        .with("sent", "1"))
            .thread(
                "t2",
                t -> t.await("f.load(acquire) == 1").asserting("sent").load("r", "d", RELAXED))
            .ensure("received", "t2.r == 5")
            .build();
    assertThat(program.source())
        .isEqualTo(
            """
            program MessagePassing;
            model rar;
            atomic d = 0;
            atomic f = 0;
            ghost sent = 0;
            thread t1 {
              d.store(5, relaxed);
              f.store(1, release) with sent = 1;
            }
            thread t2 {
              while (!(f.load(acquire) == 1)) {}
              assert sent;
              r = d.load(relaxed);
            }
            ensure received: t2.r == 5;
            """);
    assertThat(program.model()).contains(Model.RAR);
    assertThat(program.properties()).containsExactly("received", "assert:12");
  }

  @Test
  void buildsProcsCopiesAndLoops() {
    Program program =
        Program.named("Counter")
            .constant("N", 2)
            .param("unused", 1, 2)
            .atomic("lock", 0)
            .plain("count[N]", 0)
            .define("total()", "count[0] + count[1]")
            .proc(
                "acquire(l)",
                p ->
                    p.whileLoop(
                            "true",
                            b ->
                                b.ifThenElse(
                                    "l.exchange(1)",
                                    CodeBuilder::continueLoop,
                                    CodeBuilder::breakLoop))
                        .returning())
            .thread(
                "w[N]",
                t ->
                    t.call("acquire(lock)")
                        .label("cs")
                        .doWhile(b -> b.assign("count[self]", "count[self] + 1"), "count[self] < 2")
                        .fence(RELEASE)
                        .store("lock", "0", RELAXED))
            .invariant("alone", "!(w[0]@cs && w[1]@cs)")
            .ensure("four", "total() == 4")
            .ensure("five", "total() == 5")
            .build();
    assertThat(Interleavings.of(Flow.of(program)).violated()).containsExactly("five");
  }

  @Test
  void writesABranchWithAControlFence() {
    Program program =
        Program.named("P")
            .model(Model.ARM)
            .atomic("x", 0)
            .thread("t", t -> t.load("r", "x", RELAXED).ifThen("r == 1", CodeBuilder::controlFence))
            .build();
    assertThat(program.source()).containsIgnoringWhitespaces("if (r == 1) { cfence; }");
  }

  @Test
  void aFragmentCannotSpillIntoItsSurroundings() {
    assertThatThrownBy(() -> Program.named("P").ensure("e", "1; ensure f: 0"))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> Program.named("P").thread("t", t -> t.with("g", "1")))
        .isInstanceOf(IllegalStateException.class);
  }
}
