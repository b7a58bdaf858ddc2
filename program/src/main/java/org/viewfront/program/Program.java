package org.viewfront.program;

import java.util.List;
import java.util.Optional;
import org.viewfront.program.internal.flow.Flow;

/** A concurrent program with the properties that it claims. Immutable. */
public final class Program {
  static {
    Flow.grantAccess(program -> program.flow);
  }

  private final Flow flow;

  private Program(Flow flow) {
    this.flow = flow;
  }

  /** Returns the name that the program declares, or else that of its file without the extension. */
  public String name() {
    return flow.name();
  }

  /** Returns the file as messages name it. */
  public String file() {
    return flow.source().file();
  }

  /** Returns the source text, to which the lines of a trace refer. */
  public String source() {
    return flow.source().text();
  }

  /** Returns the memory model that the program names, if it names one. */
  public Optional<Model> model() {
    return flow.model();
  }

  /** Returns the names of the invariants, the ensures and each {@code assert:LINE}, in order. */
  public List<String> properties() {
    return flow.propertyNames();
  }

  @Override
  public String toString() {
    return name();
  }
}
