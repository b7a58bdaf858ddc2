package org.viewfront.program.internal.flow;

import java.util.List;

/**
 * What every {@link Node} has. Labels and asserts stand only where a step begins.
 *
 * @param beginsStep whether the thread rests here, so that others may run
 * @param labels those that hold while the thread rests here
 * @param asserts the asserts and loop invariants that must hold while it does
 */
public record Site(Origin origin, boolean beginsStep, List<String> labels, List<Property> asserts) {
  /** Returns a site in the middle of a step. */
  public static Site within(Origin origin) {
    return new Site(origin, false, List.of(), List.of());
  }
}
