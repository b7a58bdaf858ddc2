package org.viewfront.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.Budget;
import org.viewfront.core.Verdict;
import org.viewfront.outlines.internal.OwickiGries;
import org.viewfront.prob.Bounds;
import org.viewfront.program.Model;
import org.viewfront.program.Program;

/** Breaks the code under each outline. No mutant that a search shows to be wrong may be proved. */
class OutlineMutationTest {
  private static final Verifier VERIFIER = Verifier.create();

  /** Each is a pattern and what replaces it. */
  private static final List<List<String>> MUTATIONS =
      List.of(
          List.of("\\b(release|acquire)\\)", "relaxed)"),
          List.of("\\bacq_rel\\)", "acquire)"),
          List.of("\\bacq_rel\\)", "release)"),
          List.of("exchange\\((\\d), acq_rel\\)", "store($1, release)"),
          List.of("(store|exchange)\\(1,", "$1(2,"),
          List.of("(store|exchange)\\([025],", "$1(1,"),
          List.of("(while \\(\\w+ != )1", "$10"),
          List.of("(atomic \\w+ = )0", "$11"));

  @AfterAll
  static void stop() {
    VERIFIER.close();
  }

  private static List<String> mutants(String source) {
    List<String> mutants = new ArrayList<>();
    for (List<String> mutation : MUTATIONS) {
      Matcher found = Pattern.compile(mutation.get(0)).matcher(source);
      while (found.find()) {
        String replaced = found.group().replaceFirst(mutation.get(0), mutation.get(1));
        mutants.add(source.substring(0, found.start()) + replaced + source.substring(found.end()));
      }
    }
    return mutants;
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
  void noWrongMutantIsProved(String name) {
    String source = Program.read(Expected.EXAMPLES.resolve("outlines/" + name + ".vf")).source();
    Options search =
        Options.defaults().settlingAll().withBounds(Bounds.defaults().maxStates(1_000));
    int wrong = 0;
    for (String text : mutants(source)) {
      Program mutant = Program.parse(name + ".vf", text);
      List<String> violated = VERIFIER.check(mutant, search).check().orElseThrow().violated();
      if (violated.stream().anyMatch(mutant.properties()::contains)) {
        wrong++;
        assertThat(OwickiGries.prove(mutant, Model.RAR, Budget.unlimited()).verdict())
            .as(text)
            .isNotEqualTo(Verdict.HOLDS);
      }
    }
    assertThat(wrong).as("mutants that the search shows to be wrong").isPositive();
  }
}
