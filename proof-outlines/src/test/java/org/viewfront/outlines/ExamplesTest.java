package org.viewfront.outlines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.viewfront.outlines.Outlines.example;
import static org.viewfront.outlines.Outlines.failures;
import static org.viewfront.outlines.Outlines.prove;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.Budget;
import org.viewfront.core.Cut;
import org.viewfront.core.InputException;
import org.viewfront.core.Verdict;
import org.viewfront.outlines.OutlineObligation.Kind;
import org.viewfront.outlines.internal.OwickiGries;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.refinement.Obligation.Status;

class ExamplesTest {
  private static Program changed(String name, String from, String to) {
    assertThat(example(name).source()).contains(from);
    return Program.parse(name, example(name).source().replace(from, to));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "load-buffering",
        "message-passing",
        "peterson",
        "rcu",
        "rrc2",
        "rrc3",
        "rrc4",
        "two-way-mp"
      })
  void isProvedUnderBothModels(String name) {
    for (Model model : new Model[] {Model.RAR, Model.SC}) {
      OutlineResult result = prove(example(name), model);
      assertThat(failures(result)).as("under %s", model).isEmpty();
      assertThat(result.obligations()).extracting(OutlineObligation::name).doesNotHaveDuplicates();
      assertThat(result.properties()).isNotEmpty().allMatch(p -> p.verdict() == Verdict.HOLDS);
    }
  }

  @Test
  void everyPairOfStepAndAssertionIsListed() {
    // Each thread has two steps; t1 has two assertions and t2 has three.
    assertThat(prove(example("message-passing"), Model.RAR).obligations())
        .filteredOn(obligation -> obligation.kind() == Kind.INTERFERENCE)
        .hasSize(2 * 3 + 2 * 2);
  }

  @Test
  void aRelaxedFlagIsExplainedFromTheSmallestState() {
    Program relaxed = changed("message-passing", "release", "relaxed");
    OutlineResult result = prove(relaxed, Model.RAR);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.cuts()).extracting(Cut::reason).containsExactly(Cut.Reason.UNPROVED);
    assertThat(result.properties()).allMatch(p -> p.verdict() == Verdict.UNKNOWN);
    assertThat(failures(result)).hasSize(1);
    OutlineObligation failure = failures(result).get(0);
    assertThat(failure.name()).isEqualTo("t1 line 10 preserves assert:15 of t2");
    assertThat(failure.explanation())
        .isEqualTo(
            "`conditional(t2, f, 1, d, 5)` (t2, line 15) is broken by `f.store(1, relaxed)`"
                + " (t1, line 10), when it writes directly after f#0");
    assertThat(failure.counterModel())
        .contains(entry("writes to f", "f#0 = 0"), entry("view of t1", "d#1 f#0"));
    assertThat(prove(relaxed, Model.SC).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @Test
  void theFailingConjunctIsNamed() {
    assertThat(failures(prove(changed("message-passing", "d.store(5", "d.store(4"), Model.RAR)))
        .extracting(OutlineObligation::explanation)
        .singleElement()
        .asString()
        .startsWith(
            "`definite(t1, d, 5)` (t1, line 9) is not established by `d.store(4, relaxed)`");
  }

  @Test
  void refutationsDoNotDependOnTheNumberOfJobs() {
    Program broken = changed("peterson", "exchange(2, acq_rel)", "store(2, release)");
    OutlineResult alone = OwickiGries.prove(broken, Model.RAR, Budget.unlimited().withJobs(1));
    assertThat(failures(alone)).isNotEmpty().allMatch(o -> o.status() == Status.REFUTED);
    assertThat(OwickiGries.prove(broken, Model.RAR, Budget.unlimited().withJobs(3)).obligations())
        .isEqualTo(alone.obligations());
  }

  @Test
  void aSpentBudgetShowsInTheVerdict() {
    Budget none = Budget.unlimited().within(Duration.ZERO);
    OutlineResult result = OwickiGries.prove(example("rrc2"), Model.RAR, none);
    assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(result.cuts()).extracting(Cut::reason).contains(Cut.Reason.TIMEOUT);
  }

  @Test
  void whatHasNoRulesIsRefused() {
    assertThatThrownBy(() -> prove("thread t {\n fence(acquire); }"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("test.vf:2:2: the model rar has no fences");
    assertThatThrownBy(() -> prove("atomic x; thread t {\n rely x' == x; skip; }"))
        .hasMessageContainingAll("test.vf:2:", "unsound under rar");
    for (Model model : new Model[] {Model.RC11, Model.TSO, Model.ARM}) {
      assertThatThrownBy(() -> prove(example("rrc2"), model))
          .hasMessageContaining("no Owicki-Gries rules for the model " + model);
    }
  }
}
