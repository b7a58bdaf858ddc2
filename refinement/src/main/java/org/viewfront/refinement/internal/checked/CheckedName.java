package org.viewfront.refinement.internal.checked;

import org.eventb.core.ast.FreeIdentifier;
import org.eventb.core.ast.Type;
import org.viewfront.refinement.Name;

/** A typed carrier set, constant, variable or parameter, with its declaration. */
public record CheckedName(FreeIdentifier identifier, Owner owner, Name source) {
  public String name() {
    return identifier.getName();
  }

  public Type type() {
    return identifier.getType();
  }
}
