package org.viewfront.explorer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.viewfront.core.Budget;
import org.viewfront.core.InputException;
import org.viewfront.core.Verdict;
import org.viewfront.explorer.internal.plain.PlainSearch;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Transitions;

/** Quantifiers whose variables are compared with each other. */
class EvaluationTest {
  /**
   * Each level reaches so far beyond the last that, in random formulas, nothing new lies outside.
   */
  private static final List<Integer> REACH = List.of(30, 50, 70);

  private record Formula(String text, Predicate<long[]> truth) {}

  private record Operand(String text, ToLongFunction<long[]> value) {}

  private static boolean holds(String claim) {
    String text = "atomic a[12] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 7}; thread t {} ensure p: ";
    Transitions program = Transitions.of(Flow.of(Program.parse("test", text + claim + ";")));
    Task task = new Task(program, Model.RC11, true, Long.MAX_VALUE, Budget.unlimited());
    Verdict verdict = Explorer.check(task, new PlainSearch(1)).verdict();
    assertThat(verdict).as(claim).isNotEqualTo(Verdict.UNKNOWN);
    return verdict == Verdict.HOLDS;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          true  # forall i: forall j: 0 <= i && i < j && j < 11 ==> a[i] != a[j]
          false # forall i: forall j: 0 <= i && i < j && j < 12 ==> a[i] != a[j]
          true  # forall i, j, k: 0 <= i && i < j && j < k && k < 11 ==> a[i] + 1 < a[k]
          true  # forall i: exists j: i < j
          false # exists i: forall j: j <= i
          false # forall i: i > 0 ==> !(exists j, k, l: 0 < j && j < k && k < l && l < i)
          false # forall i, k: i < k ==> exists j: i < j && j < k
          true  # exists i in 0..11, j in i + 1..11: a[i] == a[j]
          false # exists i in 0..10, j in i + 1..10: a[i] == a[j]
          true  # forall i, j in 0..10: a[i] == a[j] ==> i == j
          true  # forall i in 1..0: false
          """)
  void decidesChains(boolean truth, String claim) {
    assertThat(holds(claim)).isEqualTo(truth);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forall i: exists j: j == i && j * j != 1000000",
        "forall i: exists j: j == i && exists k: k == j && k * k != 1000000",
        "forall i: exists j: j == i * i && j != 1000000"
      })
  void refusesAChainThatEndsInArithmetic(String claim) {
    assertThatThrownBy(() -> holds(claim)).isInstanceOf(InputException.class);
  }

  @Test
  void agreesWithEnumeration() {
    Random random = new Random(7);
    int decided = 0;
    for (int round = 0; round < 1500; round++) {
      Formula formula = quantified(random, 0);
      try {
        assertThat(holds(formula.text()))
            .as(formula.text())
            .isEqualTo(formula.truth().test(new long[REACH.size()]));
        decided++;
      } catch (InputException refused) {
        assertThat(formula.text()).as("comparisons alone are decided").containsAnyOf("%", "+");
      }
    }
    assertThat(decided).isGreaterThan(1000);
  }

  private static Formula quantified(Random random, int depth) {
    boolean universal = random.nextBoolean();
    Formula body = formula(random, depth + 1, 3);
    return new Formula(
        (universal ? "(forall v" : "(exists v") + depth + ": " + body.text() + ")",
        values -> {
          for (values[depth] = -REACH.get(depth);
              values[depth] <= REACH.get(depth);
              values[depth]++) {
            if (body.truth().test(values) != universal) {
              return !universal;
            }
          }
          return universal;
        });
  }

  private static Formula formula(Random random, int depth, int size) {
    if (depth < REACH.size() && random.nextInt(3) == 0) {
      return quantified(random, depth);
    } else if (size > 0 && random.nextInt(3) > 0) {
      Formula left = formula(random, depth, size - 1);
      Formula right = formula(random, depth, size - 1);
      return random.nextBoolean()
          ? new Formula(
              "(" + left.text() + " && " + right.text() + ")", left.truth().and(right.truth()))
          : new Formula(
              "(" + left.text() + " ==> " + right.text() + ")",
              left.truth().negate().or(right.truth()));
    }
    int v = depth - 1;
    Operand other = operand(random, depth);
    ToLongFunction<long[]> value = other.value();
    return switch (random.nextInt(3)) {
      case 0 -> new Formula("v" + v + " < " + other.text(), at -> at[v] < value.applyAsLong(at));
      case 1 -> new Formula("v" + v + " > " + other.text(), at -> at[v] > value.applyAsLong(at));
      default -> new Formula("v" + v + " == " + other.text(), at -> at[v] == value.applyAsLong(at));
    };
  }

  private static Operand operand(Random random, int depth) {
    int v = random.nextInt(Math.max(1, depth - 1));
    int constant = random.nextInt(9);
    int kind = random.nextInt(16);
    if (kind == 0) {
      return new Operand("v" + v + " % 3", at -> at[v] % 3);
    } else if (kind == 1) {
      return new Operand("v" + v + " + 2", at -> at[v] + 2);
    }
    return kind < 7 || depth == 1
        ? new Operand(Integer.toString(constant), at -> constant)
        : new Operand("v" + v, at -> at[v]);
  }
}
