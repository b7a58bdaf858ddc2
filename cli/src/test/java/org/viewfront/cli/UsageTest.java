package org.viewfront.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.viewfront.prob.Bounds;
import org.viewfront.prob.Symmetry;
import org.viewfront.program.Model;
import org.viewfront.verifier.Options;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chek a.vf               | chek is not a command
          check                   | check needs an input
          verify a.vf b.vf        | verify takes one input
          export a.vf             | export needs -o FILE.zip
          check a.vf --al         | unknown flag --al
          check a.vf -            | unknown flag -
          refine a.vf --deadlock  | --deadlock does not apply to refine
          check a.vf --all=yes    | --all takes no value
          check a.vf --machine    | --machine needs a value
          check a.vf --model c11  | --model needs rar or rc11
          check a.vf --jobs 0     | --jobs needs a whole number from 1
          check a.vf --timeout 0  | --timeout needs a number of seconds
          check a.vf --card S     | --card needs SET=N
          check a.vf -DN=many     | -D needs a whole number
          """)
  void aMistakeIsNamedAndExitsWithTwo(String line, String cause) {
    Run text = Run.of((Object[]) line.split(" "));
    assertThat(text.exit()).isEqualTo(2);
    assertThat(text.out()).isEmpty();
    assertThat(text.err()).startsWith("viewfront: " + cause).hasLineCount(2);
    Run json = Run.of((Object[]) (line + " --json").split(" "));
    assertThat(json.exit()).isEqualTo(2);
    assertThat(json.out()).startsWith("{\"verdict\":\"error\"").contains(cause).hasLineCount(1);
  }

  @Test
  void flagsBecomeOptions() {
    String line = "-DN=2 a.vf --card=S=3 -D M=-1 --model sc --symmetry off --all --jobs 3 -- -b.vf";
    Arguments arguments = Arguments.parse(Command.CHECK, List.of(line.split(" ")));
    Options options = Jobs.options(arguments, new Terminal(System.out, System.err, false));
    assertThat(arguments.inputs()).map(Path::toString).containsExactly("a.vf", "-b.vf");
    assertThat(options.defines()).isEqualTo(Map.of("N", 2L, "M", -1L));
    assertThat(options.bounds()).contains(Bounds.card("S", 3).symmetry(Symmetry.OFF));
    assertThat(options.model()).contains(Model.SC);
    assertThat(options.settlesAll()).isTrue();
    assertThat(options.checksDeadlock()).isFalse();
    assertThat(options.startBudget().jobs()).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource(Command.class)
  void helpHasTheFlagsAndExamplesThatParse(Command command) {
    Run help = Run.of(command.word(), "--help");
    assertThat(help.exit()).isZero();
    command.flags().forEach(flag -> assertThat(help.out()).contains(flag.synopsis()));
    assertThat(Run.of("--help").out()).contains(command.summary);
    for (String example : command.examples.lines().toList()) {
      List<String> words = List.of(example.split(" "));
      assertThat(Arguments.parse(command, words.subList(2, words.size())).inputs()).hasSize(1);
    }
  }

  @Test
  void theManualHasEveryCommandAndFlag() throws IOException {
    Path manual = Path.of(System.getProperty("viewfront.root"), "docs", "command-line.md");
    String text = Files.readString(manual).replace("\\|", "|");
    assertThat(Flag.values()).allMatch(flag -> text.contains("`" + flag.synopsis() + "`"));
    assertThat(Command.values()).allMatch(c -> text.contains(c.word() + " " + c.operands));
  }

  @Test
  void theVersionIsTheBuilds() {
    assertThat(Run.of("--version").out()).matches("viewfront \\d+\\.\\d+\\S*\n");
  }
}
