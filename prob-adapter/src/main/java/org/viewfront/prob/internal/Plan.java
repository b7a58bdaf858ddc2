package org.viewfront.prob.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eventb.core.ast.IParseResult;
import org.eventb.core.ast.Predicate;
import org.viewfront.core.Cut;
import org.viewfront.core.InputException;
import org.viewfront.core.Problem;
import org.viewfront.prob.Symmetry;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.internal.checked.CheckedMachine;
import org.viewfront.refinement.internal.notation.Ascii;

/**
 * All that is settled before ProB starts, so that bad input is refused without it.
 *
 * @param exhaustion each exhaustion predicate with the set that it is about
 * @param oneSetUp whether one set-up of the constants stands for all
 */
record Plan(
    Search search,
    CheckedMachine machine,
    Model model,
    Sizes sizes,
    List<Invariant> invariants,
    List<Map.Entry<String, Predicate>> exhaustion,
    boolean oneSetUp,
    Symmetry symmetry,
    Limits limits) {

  /** On more elements ProB's canonical labelling may not end, and its time-out does not stop it. */
  private static final int EXACT_UP_TO = 10;

  static Plan of(Search search, Limits limits) {
    CheckedMachine machine = machine(search);
    requireInitialisation(search, machine);
    Axioms axioms = new Axioms(machine);
    Sizes sizes = new Sizes(axioms, machine, search.bounds().cards());
    return new Plan(
        search,
        machine,
        new Model(machine, axioms, sizes),
        sizes,
        Invariant.of(machine),
        search.exhaustion().orElse(List.of()).stream()
            .map(given -> Map.entry(given.set(), parse(given.predicate(), machine)))
            .toList(),
        sizes.oneSetUpIsEnough(),
        symmetry(search, machine, sizes),
        limits.scaledTo(search.bounds()));
  }

  /** ProB cannot load a machine without one. */
  private static void requireInitialisation(Search search, CheckedMachine machine) {
    if (machine.event(Event.INITIALISATION).isEmpty()) {
      Problem missing =
          Problem.error(
              machine.name(), "there is no INITIALISATION, so there is no state to search from");
      throw new InputException(
          Stream.concat(
                  search.project().problems().stream().filter(Problem::isError), Stream.of(missing))
              .toList());
    }
  }

  private static Symmetry symmetry(Search search, CheckedMachine machine, Sizes sizes) {
    if (sizes.deferredElements() == 0 || tooLargeForExact(search, sizes)) {
      return Symmetry.OFF;
    }
    Symmetry wanted =
        search
            .bounds()
            .symmetry()
            .orElse(sizes.deferredElements() > EXACT_UP_TO ? Symmetry.MARKERS : Symmetry.EXACT);
    // ProB's exact mode cannot label a name beyond ASCII. Searching every state gives the same
    // answer.
    boolean ascii =
        machine.types().getNames().stream().flatMapToInt(String::chars).allMatch(c -> c < 128);
    return wanted == Symmetry.EXACT && !ascii ? Symmetry.OFF : wanted;
  }

  private static boolean tooLargeForExact(Search search, Sizes sizes) {
    return search.bounds().symmetry().orElse(null) == Symmetry.EXACT
        && sizes.deferredElements() > EXACT_UP_TO;
  }

  /** Findings with the cuts and problems that are known in advance. */
  Findings findings() {
    Stream<String> deadlock = search.deadlock() ? Stream.of(ModelChecker.DEADLOCK) : Stream.empty();
    Findings findings =
        new Findings(Stream.concat(invariants.stream().map(Invariant::name), deadlock).toList());
    search.project().problems().forEach(findings::add);
    for (String name : model.uncheckedVariants()) {
      findings.add(
          Problem.warning(name, "ProB does not check lexicographic variants; refine does"));
    }
    if (tooLargeForExact(search, sizes)) {
      findings.add(
          Problem.warning(
              machine.name(),
              "exact symmetry is too slow on more than "
                  + EXACT_UP_TO
                  + " deferred elements, so every state is searched; --symmetry markers is quicker"));
    }
    sizes.cut(search.exhaustion().isPresent()).ifPresent(findings::add);
    if (symmetry == Symmetry.MARKERS) {
      findings.add(
          new Cut(
              Cut.Reason.APPROXIMATE,
              "symmetry markers may have merged states that differ; --symmetry exact does not"));
    }
    return findings;
  }

  /** Every preference that any search sets, since the process may have served another. */
  Map<String, Object> preferences() {
    Map<String, Object> all = new LinkedHashMap<>();
    all.put(
        "SYMMETRY_MODE",
        switch (symmetry) {
          case OFF -> "off";
          case EXACT -> "nauty";
          case MARKERS -> "hash";
        });
    all.put("MAX_OPERATIONS", limits.successors());
    all.put("MAX_INITIALISATIONS", limits.successors());
    all.put("TIME_OUT", limits.eventMillis());
    all.put("MININT", Limits.MIN_INT);
    all.put("MAXINT", Limits.MAX_INT);
    all.put("NUMBER_OF_ANIMATED_ABSTRACTIONS", 10_000);
    all.put("INVARIANT_CHECKING", false); // The search evaluates them itself.
    all.put("PROOF_INFO", false);
    all.put("MAX_DISPLAY_SET", -1);
    return all;
  }

  private static CheckedMachine machine(Search search) {
    String choices =
        search.project().machines().stream()
            .map(CheckedMachine::name)
            .collect(Collectors.joining(", "));
    String advice = choices.isEmpty() ? "" : "; choose from " + choices;
    Problem missing =
        Problem.error(
            search.project().source().name(), "there is no machine " + search.machine() + advice);
    return search
        .project()
        .machine(search.machine())
        .orElseThrow(
            () ->
                new InputException(
                    Stream.concat(
                            search.project().problems().stream().filter(Problem::isError),
                            Stream.of(missing))
                        .toList()));
  }

  private static Predicate parse(String text, CheckedMachine machine) {
    IParseResult parsed =
        machine.types().getFormulaFactory().parsePredicate(Ascii.toUnicode(text), null);
    if (!parsed.hasProblem()) {
      var checked = parsed.getParsedPredicate().typeCheck(machine.types());
      if (checked.isSuccess() && checked.getInferredEnvironment().isEmpty()) {
        return parsed.getParsedPredicate();
      }
    }
    throw new IllegalArgumentException("not a predicate on " + machine.name() + ": " + text);
  }
}
