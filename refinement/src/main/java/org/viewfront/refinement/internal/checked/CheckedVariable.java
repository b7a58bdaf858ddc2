package org.viewfront.refinement.internal.checked;

/**
 * A variable of a machine or of one of its abstractions.
 *
 * @param declaration the last declaration of it along the refinement chain
 * @param isAbstract whether the machine that this one refines directly has it
 * @param isConcrete whether this machine has it; if not, it has disappeared
 */
public record CheckedVariable(CheckedName declaration, boolean isAbstract, boolean isConcrete) {
  public String name() {
    return declaration.name();
  }
}
