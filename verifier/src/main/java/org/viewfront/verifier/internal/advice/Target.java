package org.viewfront.verifier.internal.advice;

import java.util.Optional;
import org.viewfront.program.Model;
import org.viewfront.program.Processor;

/**
 * What candidates are checked against.
 *
 * @param processor the user's own, which takes the place of the model
 */
public record Target(Model model, Optional<Processor> processor, long maxStates) {
  boolean isHardware() {
    return processor.isPresent() || model == Model.TSO || model == Model.ARM;
  }

  boolean isReleaseAcquire() {
    return processor.isEmpty() && model == Model.RAR;
  }

  String name() {
    return processor.isPresent() ? processor.get().name() : model.toString();
  }

  Target under(Model other) {
    return new Target(other, Optional.empty(), maxStates);
  }
}
