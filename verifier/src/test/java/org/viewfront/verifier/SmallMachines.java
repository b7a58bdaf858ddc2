package org.viewfront.verifier;

import java.util.List;
import org.viewfront.refinement.Context;
import org.viewfront.refinement.Event;
import org.viewfront.refinement.Machine;

/** Small correct machines with few states, to be mutated. */
final class SmallMachines {
  private SmallMachines() {}

  static List<Machine> all() {
    return List.of(stock(), lockers(), ordering(), counted());
  }

  /** Arithmetic. */
  private static Machine stock() {
    return Machine.named("stock")
        .variable("held", "sold")
        .invariant("held", "held : 0..6")
        .invariant("sold", "sold : 0..3")
        .invariant("total", "held + 2 * sold <= 6")
        .invariant("even", "held mod 2 = 0")
        .event(Event.initialisation().then("held := 6", "sold := 0"))
        .event(
            Event.named("sell").where("held / 2 >= 1").then("held := held - 2", "sold := sold + 1"))
        .event(Event.named("lose").where("sold > 0").then("sold :| sold' >= 0 & sold' < sold"))
        .build();
  }

  /** Functions. */
  private static Machine lockers() {
    return Machine.named("lockers")
        .variable("owner", "free")
        .invariant("owner", "owner : 1..3 >+> 1..2")
        .invariant("free", "free = (1..3) \\ dom(owner)")
        .event(Event.initialisation().then("owner := {}", "free := 1..3"))
        .event(
            Event.named("take")
                .any("l", "p")
                .where("l : free", "p : 1..2", "p /: ran(owner)")
                .then("owner(l) := p", "free := free \\ {l}"))
        .event(
            Event.named("leave")
                .any("l")
                .where("l : dom(owner)")
                .then("owner := {l} <<| owner", "free := free \\/ {l}"))
        .build();
  }

  /** Relations on a carrier set. */
  private static Machine ordering() {
    Context nodes =
        Context.named("nodes")
            .set("N")
            .constant("a", "b", "c")
            .axiom("all", "partition(N, {a}, {b}, {c})")
            .build();
    return Machine.named("ordering")
        .sees(nodes)
        .variable("before", "done")
        .invariant("done", "done <: N")
        .invariant("before", "before : done <-> done")
        .invariant("strict", "before /\\ before~ = {}")
        .invariant("transitive", "before ; before <: before")
        .event(Event.initialisation().then("before := {}", "done := {}"))
        .event(
            Event.named("add")
                .any("n")
                .where("n /: done")
                .then("before := before \\/ (done ** {n})", "done := done \\/ {n}"))
        .event(
            Event.named("drop")
                .any("n")
                .where("n : done")
                .then("before := ({n} <<| before) |>> {n}", "done := done \\ {n}"))
        .build();
  }

  /** Data refinement of a number by a set, with cardinality and both kinds of witness. */
  private static Machine counted() {
    Machine count =
        Machine.named("count")
            .variable("n")
            .invariant("n", "n : 0..2")
            .event(Event.initialisation().then("n := 0"))
            .event(Event.named("grow").any("k").where("k : 1..2", "n + k <= 2").then("n := n + k"))
            .event(Event.named("shrink").where("n > 0").then("n :: 0..n - 1"))
            .build();
    return Machine.named("counted")
        .refines(count)
        .variable("s")
        .invariant("s", "s <: 1..3")
        .invariant("glue", "n = card(s)")
        .event(Event.initialisation().then("s := {}"))
        .event(
            Event.named("grow")
                .refining("grow")
                .any("x")
                .where("x : 1..3", "x /: s", "card(s) < 2")
                .witness("k", "k = 1")
                .then("s := s \\/ {x}"))
        .event(
            Event.named("shrink")
                .refining("shrink")
                .any("x")
                .where("x : s")
                .witness("n'", "n' = n - 1")
                .then("s := s \\ {x}"))
        .build();
  }
}
