package org.viewfront.cli;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Scripts for shell completion, made from the tables of the parser. */
final class Completion {
  private Completion() {}

  static String script(List<String> words) {
    return switch (words.size() == 1 ? words.get(0) : "") {
      case "bash" -> bash();
      case "zsh" -> "autoload -U +X bashcompinit && bashcompinit\n" + bash();
      case "fish" -> fish();
      default -> throw new UsageException("completion needs a shell: bash, zsh or fish");
    };
  }

  private static String commands() {
    return Stream.of(Command.values())
        .map(Command::word)
        .collect(Collectors.joining(" ", "", " completion"));
  }

  private static String bash() {
    String values =
        Stream.of(Flag.values())
            .filter(flag -> !flag.choices().isEmpty())
            .map(
                flag ->
                    "    *:%s) words='%s' ;;\n"
                        .formatted(flag.spelling, String.join(" ", flag.choices())))
            .collect(Collectors.joining());
    String flags =
        Stream.of(Command.values())
            .map(
                command ->
                    "    %s:*) [[ $word == -* ]] && words='%s --help' ;;\n"
                        .formatted(
                            command.word(),
                            command.flags().stream()
                                .map(flag -> flag.spelling)
                                .collect(Collectors.joining(" "))))
            .collect(Collectors.joining());
    return """
        _viewfront() {
          local word=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]} words=
          ((COMP_CWORD == 1)) && command=
          case $command:${COMP_WORDS[COMP_CWORD - 1]} in
            :*) words='%s --help --version' ;;
            completion:*) words='bash zsh fish' ;;
        %s%s  esac
          COMPREPLY=($(compgen -W "$words" -- "$word"))
        }
        complete -o default -F _viewfront viewfront
        """
        .formatted(commands(), values, flags);
  }

  private static String fish() {
    StringBuilder script =
        new StringBuilder(
            "complete -c viewfront -f -n __fish_use_subcommand -a '" + commands() + "'\n");
    for (Command command : Command.values()) {
      for (Flag flag : command.flags()) {
        String name =
            flag.spelling.startsWith("--")
                ? "-l " + flag.spelling.substring(2)
                : "-s " + flag.spelling.substring(1);
        String value =
            !flag.choices().isEmpty()
                ? " -x -a '" + String.join(" ", flag.choices()) + "'"
                : flag.takesValue() ? " -r" : "";
        script.append(
            "complete -c viewfront -n '__fish_seen_subcommand_from %s' %s%s -d '%s'\n"
                .formatted(command.word(), name, value, flag.help.replace("'", "\\'")));
      }
    }
    return script.toString();
  }
}
