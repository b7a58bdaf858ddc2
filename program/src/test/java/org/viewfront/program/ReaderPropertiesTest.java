package org.viewfront.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.viewfront.core.InputException;
import org.viewfront.program.internal.flow.Expr;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Operator;
import org.viewfront.program.internal.flow.Printer;
import org.viewfront.program.internal.flow.Transitions;

class ReaderPropertiesTest {
  private static final String[] ATOMS = {
    "0",
    "1",
    "-2",
    "x",
    "x'",
    "g",
    "g'",
    "q",
    "r",
    "u[1].s",
    "u[0]@l",
    "a[1]",
    "possible(t, x, 1)",
    "definite(u[0], a[0], r)",
    "conditional(t, x, 1, a[1], 2)",
    "encountered(t, x, q)",
    "covered(x, 0)",
    "initial(x, 0)",
    "unwritten(x, 1)",
    "at_most_once(x, 1)",
    "precedes(x, 0, 1)",
    "always_precedes(x, 0, 1)"
  };

  private final Random random = new Random(1);

  @Test
  void aMutatedProgramIsReadOrRefused() {
    List<String> samples = new ArrayList<>();
    Examples.all().forEach(file -> samples.add(Program.read(file).source()));
    for (int seed = 0; seed < 15; seed++) {
      samples.add(new RandomPrograms(seed).program());
    }
    List<String[]> pieces =
        samples.stream().map(s -> s.replaceAll("//.*", "").split("\\b|(?<=\\W)")).toList();
    int read = 0;
    for (int round = 0; round < 6000; round++) {
      String text = mutated(pieces);
      try {
        Transitions.of(Flow.of(Program.parse("fuzz.vf", text)));
        read++;
      } catch (InputException e) {
        assertThat(e.problems().get(0).position()).as(text).isPresent();
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertThat(read).isBetween(300, 5700);
  }

  private String mutated(List<String[]> samples) {
    String[] pieces = samples.get(random.nextInt(samples.size())).clone();
    for (int i = random.nextInt(2); i >= 0; i--) {
      String[] donor = random.nextBoolean() ? pieces : samples.get(random.nextInt(samples.size()));
      String other = donor[random.nextInt(donor.length)];
      int at = random.nextInt(pieces.length);
      pieces[at] =
          switch (random.nextInt(6)) {
            case 0 -> "";
            case 1 -> pieces[at] + " " + other;
            case 2 -> String.valueOf((char) random.nextInt(random.nextBoolean() ? 128 : 65_536));
            case 3 -> ATOMS[random.nextInt(ATOMS.length)];
            default -> other;
          };
    }
    return String.join("", pieces);
  }

  @Test
  void aPrintedAssertionParsesToItself() {
    for (int round = 0; round < 1000; round++) {
      Flow flow = relying(term(4));
      Expr parsed = flow.threads().get(0).relies().get(0).condition();
      String printed = Printer.print(parsed, flow, 0);
      assertThat(relying(printed).threads().get(0).relies().get(0).condition())
          .as(printed)
          .isEqualTo(parsed);
    }
  }

  private static Flow relying(String assertion) {
    String declarations = "param q in {1, 2}; atomic x, a[2]; ghost g; ";
    return Flow.of(
        Program.parse(
            "test.vf",
            declarations
                + "thread t { rely "
                + assertion
                + "; r = 1; } thread u[2] { l: s = 1; }"));
  }

  /**
   * Divisors and shift counts are constants, since any other would add a conjunct at each reading.
   */
  private String term(int depth) {
    Operator operator = Operator.values()[random.nextInt(Operator.values().length)];
    boolean partial = List.of("/", "%", "<<", ">>").contains(operator.symbol());
    return switch (depth == 0 ? 0 : random.nextInt(8)) {
      case 0 -> ATOMS[random.nextInt(ATOMS.length)];
      case 1 -> "!-~".charAt(random.nextInt(3)) + "(" + term(depth - 1) + ")";
      case 2 -> "(" + term(depth - 1) + " ? " + term(depth - 1) + " : " + term(depth - 1) + ")";
      case 3 ->
          "("
              + (random.nextBoolean() ? "forall v" : "exists v")
              + depth
              + ": v"
              + depth
              + " < "
              + term(depth - 1)
              + ")";
      default ->
          "("
              + term(depth - 1)
              + " "
              + operator.symbol()
              + " "
              + (partial ? "3" : term(depth - 1))
              + ")";
    };
  }
}
