package org.viewfront.refinement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.viewfront.core.InputException;

class ModelTest {
  private static final Context BASE = Context.named("base").set("S").build();
  private static final Context MORE = Context.named("more").extending(BASE).build();
  private static final Machine TOP =
      Machine.named("top")
          .sees(MORE)
          .variable("x")
          .event(Event.named("e").where("x > 0").then("x := 1"))
          .build();

  private static Machine below(Machine above, String name) {
    return Machine.named(name)
        .extending(above)
        .event(Event.named("e").extending("e").where("x > 1", "x > 2"))
        .build();
  }

  @Test
  void aProjectGathersWhatAMachineWasBuiltOn() {
    Project project = Project.of("p", below(TOP, "left"), below(TOP, "right"));
    assertThat(project.components())
        .extracting(Component::name)
        .containsExactly("base", "more", "top", "left", "right");
    assertThat(project.restrictedTo("right").components())
        .extracting(Component::name)
        .containsExactly("base", "more", "top", "right");
    assertThatThrownBy(() -> project.restrictedTo("up"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("base, more, top, left, right");
  }

  @Test
  void automaticLabelsAvoidInheritedAndChosenOnes() {
    assertThat(below(below(TOP, "middle"), "bottom").event("e").orElseThrow().guards())
        .extracting(Clause::label)
        .containsExactly("grd4", "grd5");
    assertThat(Event.named("e").where("a = 1").guard("grd1", "b = 1").build().guards())
        .extracting(Clause::toString)
        .containsExactly("@grd2 a = 1", "@grd1 b = 1");
  }

  @Test
  void aCommentGoesToWhatWasJustAdded() {
    Machine machine =
        Machine.named("m")
            .comment("whole")
            .variable("x")
            .comment("variable")
            .event(Event.named("e").where("x > 0").comment("guard"))
            .comment("event")
            .build();
    assertThat(machine.notes().comment()).isEqualTo("whole");
    assertThat(machine.variables().get(0).notes().comment()).isEqualTo("variable");
    assertThat(machine.events().get(0).notes().comment()).isEqualTo("event");
    assertThat(machine.events().get(0).guards().get(0).notes().comment()).isEqualTo("guard");
  }

  @Test
  void editingMakesANewMachineAndRefusesWhatIsNotThere() {
    Machine edited =
        TOP.toBuilder().editEvent("e", e -> e.without("grd1").replace("act1", "x := 2")).build();
    assertThat(edited.events()).containsExactly(Event.named("e").then("x ≔ 2").build());
    assertThat(TOP.toBuilder().build()).isEqualTo(TOP).isNotEqualTo(edited);
    assertThat(Project.of("p", TOP).with(edited).machines()).containsExactly(edited);
    assertThatThrownBy(() -> TOP.toBuilder().editEvent("e", e -> e.without("grd9")))
        .hasMessage("nothing is labelled grd9; there are [grd1, act1]");
  }
}
