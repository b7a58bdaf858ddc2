package org.viewfront.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.viewfront.program.internal.flow.Flow;
import org.viewfront.program.internal.flow.Point;
import org.viewfront.program.internal.flow.Transition;
import org.viewfront.program.internal.flow.Transitions;

class TransitionsTest {
  private static List<Point> points(String text) {
    return Transitions.of(Flow.of(Program.parse("test.vf", text))).points(0);
  }

  @Test
  void nodesAndFoldedAndUnfoldedTransitionsAgree() {
    int folded = 0;
    int violating = 0;
    for (int seed = 0; seed < 400; seed++) {
      String text = new RandomPrograms(seed).program();
      Flow flow = Flow.of(Program.parse("random.vf", text));
      Interleavings.Outcome expected = Interleavings.of(flow);
      Transitions small = Transitions.of(flow);
      Transitions large = Transitions.unfolded(flow);
      assertThat(Interleavings.of(large)).as(text).isEqualTo(expected);
      assertThat(Interleavings.of(small)).as(text).isEqualTo(expected);
      assertThat(flow.propertyNames()).as(text).containsAll(expected.violated());
      assertThat(expected.ends().toString())
          .as("temporaries are reset in " + text)
          .doesNotContain("$");
      folded += small.points(0).size() < large.points(0).size() ? 1 : 0;
      violating += expected.violated().contains("i") ? 1 : 0;
    }
    assertThat(folded).isGreaterThan(200);
    assertThat(violating).isBetween(40, 360);
  }

  @Test
  void petersonHasOneTransitionPerAccessAndOutcome() {
    List<Point> points =
        Transitions.of(Flow.of(Program.read(Examples.file("peterson.vf")))).points(0);
    assertThat(points)
        .extracting(p -> p.transitions().size())
        .containsExactly(1, 1, 2, 2, 1, 1, 1, 0);
    assertThat(points.get(5).labels()).containsExactly("critical");
  }

  @Test
  void compareExchangeIsAnUpdateOrALoad() {
    assertThat(
            points("atomic x; thread t { x.compare_exchange(0, 1, acq_rel); }")
                .get(0)
                .transitions())
        .extracting(Transition::action)
        .satisfiesExactly(
            success -> assertThat(success).isInstanceOf(Transition.Update.class),
            failure ->
                assertThat(failure).isEqualTo(new Transition.Read(0, MemoryOrder.ACQUIRE, false)));
  }

  @Test
  void aStepTowardsALabelFoldsOnlyIfTheLabelIsMentionedNegatively() {
    String program = "atomic x; thread t { x.store(1); skip; l: x.store(0); } invariant i: ";
    assertThat(points(program + "t@l ==> x == 1;")).hasSize(3);
    assertThat(points(program + "x == 1 ==> t@l;")).hasSize(4);
  }

  @Test
  void aLocalLoopKeepsItsHead() {
    assertThat(points("atomic x; thread t { x.load(); for (i = 0; i < 9; i++) { r += i; } }"))
        .hasSize(3);
  }

  @Test
  void foldingStopsBeforeExpressionsOrPathsExplode() {
    String body = "r = r * r + r; if (r > 7) { s++; }".repeat(60);
    List<Point> points = points("atomic x; thread t { r = x.load(); " + body + " }");
    assertThat(points).hasSizeGreaterThan(10).allMatch(p -> p.transitions().size() <= 32);
  }
}
