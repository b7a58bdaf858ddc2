package org.viewfront.verifier.internal;

import java.util.List;
import java.util.Optional;
import org.viewfront.program.Model;
import org.viewfront.program.Program;
import org.viewfront.report.Report;
import org.viewfront.semantics.Memory;
import org.viewfront.verifier.Options;

/** Which memory model a piece of work is done under: the chosen one, else the program's own. */
final class Models {
  private Models() {}

  /** The model of a native search. */
  static Model searched(Optional<Model> named, Options options) {
    return options.model().orElse(named.orElse(Model.RC11));
  }

  /**
   * The model of a proof. A file's rc11 gives way to rar, which allows all that it does; a chosen
   * model never does.
   */
  static Model proved(Program program, Options options) {
    Model named = program.model().orElse(Model.RAR);
    return options.model().orElse(named == Model.RC11 ? Model.RAR : named);
  }

  /**
   * Tells the reader if the verdict is for another model than the program's, and nobody chose it.
   *
   * @param lacking what rc11 would have needed
   */
  static void noteChange(
      Program program, Options options, Model used, String lacking, Report.Builder report) {
    Model named = program.model().orElse(used);
    if (options.model().isPresent() || named == used) {
      return;
    }
    report.note(
        named == Model.RC11 && used == Model.RAR
            ? "the program names rc11, which has no "
                + lacking
                + "; rar allows all that rc11 does, and more, since it has no release sequences"
            : "the program names "
                + named
                + ", but the chosen memory states "
                + used
                + ", and the verdict is for that model");
  }

  /** The name in reports. A processor takes the place of the model. */
  static String name(Model model, Options options) {
    return options.processor().isPresent() ? options.processor().get().name() : model.toString();
  }

  /** Whether the native engine, under this memory's model, has the runs of its machine. */
  static boolean isBuiltIn(Memory memory) {
    return List.of(Memory.views(), Memory.graph(), Memory.sequential()).stream()
        .anyMatch(
            known -> known.model() == memory.model() && known.machine().equals(memory.machine()));
  }
}
