package org.viewfront.semantics.internal;

/** The parts into which every memory's context divides its actions. */
public enum ActionKind {
  RELAXED_READ("RdX", "read", "rd"),
  ACQUIRING_READ("RdA", "read", "rdA"),
  RELAXED_WRITE("WrX", "write", "wr"),
  RELEASING_WRITE("WrR", "write", "wrR"),
  RELAXED_UPDATE("UX", "update", "upd"),
  ACQUIRING_UPDATE("UA", "update", "updA"),
  RELEASING_UPDATE("UR", "update", "updR"),
  SYNCHRONISING_UPDATE("U", "update", "updRA");

  private final String set;
  private final String event;
  private final String tag;

  ActionKind(String set, String event, String tag) {
    this.set = set;
    this.event = event;
    this.tag = tag;
  }

  static ActionKind of(boolean reads, boolean writes, boolean acquires, boolean releases) {
    if (!writes) {
      return acquires ? ACQUIRING_READ : RELAXED_READ;
    }
    if (!reads) {
      return releases ? RELEASING_WRITE : RELAXED_WRITE;
    }
    if (acquires) {
      return releases ? SYNCHRONISING_UPDATE : ACQUIRING_UPDATE;
    }
    return releases ? RELEASING_UPDATE : RELAXED_UPDATE;
  }

  /** The constant that holds the actions of this kind. */
  public String set() {
    return set;
  }

  /** The abstract event that performs them. */
  String event() {
    return event;
  }

  /** How they are called in the names of concrete events. */
  String tag() {
    return tag;
  }
}
