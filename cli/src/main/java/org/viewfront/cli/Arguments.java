package org.viewfront.cli;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A parsed command line. The parser is written by hand because the reflection of the usual
 * libraries takes longer than checking a small program does.
 */
record Arguments(Command command, List<Path> inputs, Map<Flag, List<String>> values) {
  /** Parses a command's own words. Flags and inputs mix freely, and {@code --} ends the flags. */
  static Arguments parse(Command command, List<String> words) {
    List<Path> inputs = new ArrayList<>();
    Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
    Deque<String> rest = new ArrayDeque<>(words);
    boolean flagsEnded = false;
    while (!rest.isEmpty()) {
      String word = rest.pop();
      if (flagsEnded || !word.startsWith("-")) {
        inputs.add(path(word));
      } else if (word.equals("--")) {
        flagsEnded = true;
      } else {
        int end = word.startsWith("--") ? (word + "=").indexOf('=') : Math.min(2, word.length());
        Flag flag = flag(command, word, word.substring(0, end));
        values.putIfAbsent(flag, new ArrayList<>());
        values.getOrDefault(flag, List.of()).add(value(flag, word.substring(end), rest));
      }
    }
    if (inputs.isEmpty() || (inputs.size() > 1 && !command.takesSeveralInputs())) {
      String fault = inputs.isEmpty() ? " needs an input" : " takes one input";
      throw new UsageException(command.word() + fault + ": " + Help.usage(command));
    }
    return new Arguments(command, inputs, values);
  }

  static Command command(String word) {
    List<String> known = new ArrayList<>();
    for (Command command : Command.values()) {
      if (command.word().equals(word)) {
        return command;
      }
      known.add(command.word());
    }
    throw new UsageException(
        word + " is not a command; the first argument must be one of " + String.join(", ", known));
  }

  private static Flag flag(Command command, String word, String spelling) {
    for (Flag flag : Flag.values()) {
      if (flag.spelling.equals(spelling)) {
        if (!command.flags().contains(flag)) {
          throw new UsageException(spelling + " does not apply to " + command.word());
        }
        return flag;
      }
    }
    List<String> known = command.flags().stream().map(flag -> flag.spelling).toList();
    throw new UsageException(
        "unknown flag " + word + "; " + command.word() + " takes " + String.join(", ", known));
  }

  private static String value(Flag flag, String attached, Deque<String> rest) {
    if (!flag.takesValue()) {
      if (!attached.isEmpty()) {
        throw new UsageException(flag.spelling + " takes no value");
      }
      return "";
    }
    String value = attached.startsWith("=") ? attached.substring(1) : attached;
    if (attached.isEmpty() && !rest.isEmpty() && !rest.element().startsWith("--")) {
      value = rest.pop();
    }
    if (value.isEmpty()) {
      throw new UsageException(flag.spelling + " needs a value: " + flag.synopsis());
    }
    if (!flag.choices().isEmpty() && !flag.choices().contains(value)) {
      throw invalid(flag, String.join(" or ", flag.choices()), value);
    }
    return value;
  }

  boolean has(Flag flag) {
    return values.containsKey(flag);
  }

  /** The flag's value; the last one counts. */
  Optional<String> text(Flag flag) {
    List<String> given = values.get(flag);
    return given == null ? Optional.empty() : Optional.of(given.get(given.size() - 1));
  }

  Optional<Path> path(Flag flag) {
    return text(flag).map(Arguments::path);
  }

  private static Path path(String word) {
    if (word.isEmpty()) {
      throw new UsageException("an empty argument is not a file");
    }
    try {
      return Path.of(word);
    } catch (InvalidPathException e) {
      throw new UsageException(word + " cannot be a file's name here: " + e.getReason());
    }
  }

  Optional<Integer> count(Flag flag) {
    return text(flag).map(value -> integer(flag, value, 1));
  }

  Optional<Duration> duration(Flag flag) {
    return text(flag).map(value -> duration(flag, value));
  }

  private static Duration duration(Flag flag, String value) {
    if (!value.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+") || new BigDecimal(value).signum() == 0) {
      throw invalid(flag, "a number of seconds above 0, such as 30 or 0.5", value);
    }
    return Duration.ofNanos(new BigDecimal(value).movePointRight(9).longValue());
  }

  /** All the values of a repeated {@code NAME=N} flag. */
  Map<String, Integer> bindings(Flag flag, int least) {
    Map<String, Integer> bindings = new LinkedHashMap<>();
    for (String binding : values.getOrDefault(flag, List.of())) {
      int equals = binding.indexOf('=');
      if (equals < 1) {
        throw invalid(flag, flag.value, binding);
      }
      bindings.put(
          binding.substring(0, equals), integer(flag, binding.substring(equals + 1), least));
    }
    return bindings;
  }

  private static int integer(Flag flag, String value, int least) {
    long number = value.matches("-?\\d{1,18}") ? Long.parseLong(value) : Long.MAX_VALUE;
    if (number < least || number > Integer.MAX_VALUE) {
      throw invalid(flag, "a whole number from " + least + " to " + Integer.MAX_VALUE, value);
    }
    return (int) number;
  }

  private static UsageException invalid(Flag flag, String expected, String value) {
    return new UsageException(flag.spelling + " needs " + expected + ", not \"" + value + "\"");
  }
}
