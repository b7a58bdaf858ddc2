package org.viewfront.outlines;

import java.nio.file.Path;
import java.util.List;
import org.viewfront.core.Budget;
import org.viewfront.outlines.internal.OwickiGries;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.refinement.Obligation.Status;

/** Short ways to prove an outline. */
final class Outlines {
  private Outlines() {}

  static Program example(String name) {
    return Program.read(
        Path.of(System.getProperty("viewfront.root"), "examples", "outlines", name + ".vf"));
  }

  static OutlineResult prove(Program program, Model model) {
    return OwickiGries.prove(program, model, Budget.unlimited());
  }

  static OutlineResult prove(String text) {
    return prove(Program.parse("test.vf", text), Model.RAR);
  }

  static List<OutlineObligation> failures(OutlineResult result) {
    return result.obligations().stream().filter(o -> o.status() != Status.PROVED).toList();
  }
}
