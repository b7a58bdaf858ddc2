package org.viewfront.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the steps of a {@link Trace} did to memory. Event {@code i} belongs to step {@code i},
 * counted from 0, and events refer to each other by that number.
 *
 * <p>Only the accessors of this type and of the records in it are promised. A later release may add
 * parts, and so change the constructor.
 *
 * @param initial the first value of each location that some step accesses
 * @param events one for each step
 * @param singleMemory whether all threads observe just the newest write in memory, as under sc, tso
 *     and arm; the events then have no views
 * @param race the two steps of the data race that the trace shows, or nothing
 * @param explanation a sentence on the synchronisation that is missing, where there is one to give
 */
public record ExecutionGraph(
    Map<String, Long> initial,
    List<Event> events,
    boolean singleMemory,
    List<Integer> race,
    Optional<String> explanation) {
  /** Stands for a location's initial write. */
  public static final int INITIAL = -1;

  /** Stands for no step. */
  public static final int NONE = -2;

  /** Copies the parts, keeping their order. */
  public ExecutionGraph {
    initial = Collections.unmodifiableMap(new LinkedHashMap<>(initial));
    events = List.copyOf(events);
    race = List.copyOf(race);
  }

  /** What a step does to memory. */
  public enum Kind {
    /** Nothing. */
    LOCAL,
    /** It orders other steps. */
    FENCE,
    /** It reads. */
    READ,
    /** It writes. */
    WRITE,
    /** It reads and writes at once. */
    UPDATE;

    /** Tells whether this is a read or an update. */
    public boolean reads() {
      return this == READ || this == UPDATE;
    }

    /** Tells whether this is a write or an update. */
    public boolean writes() {
      return this == WRITE || this == UPDATE;
    }
  }

  /**
   * What a step does, whatever the other steps do.
   *
   * @param location empty for a fence or a local step
   * @param order a memory order, {@code plain} or {@code control}; empty for a local step
   * @param read the value that it reads, if its kind reads
   * @param written the value that it writes, if its kind writes
   */
  public record Access(Kind kind, String location, String order, long read, long written) {}

  /**
   * A step's access, and its edges.
   *
   * @param previous the access or fence that is sequenced directly before it (sb), or {@link
   *     #NONE}. It is a later step if this one ran out of order
   * @param source the write that it reads (rf) or {@link #INITIAL}; {@link #NONE} if it reads
   *     nothing, or a store of its own that is still waiting when the trace ends
   * @param place of a write, its place in the modification order (mo) of its location at the end of
   *     the trace; the initial write has 0
   * @param synchronisers the releasing steps that synchronise with it (sw)
   * @param overtaken the lines of its thread's earlier instructions that it ran ahead of
   * @param view for each location, the oldest write that its thread can observe afterwards, unless
   *     that is the initial one. The thread can observe all that follow it in mo, too
   */
  public record Event(
      Access access,
      int previous,
      int source,
      int place,
      List<Integer> synchronisers,
      List<Integer> overtaken,
      Map<String, Integer> view) {
    /** A step that leaves memory alone. */
    public static final Event LOCAL =
        new Event(
            new Access(Kind.LOCAL, "", "", 0, 0), NONE, NONE, 0, List.of(), List.of(), Map.of());

    /** Copies the parts, keeping their order. */
    public Event {
      synchronisers = List.copyOf(synchronisers);
      overtaken = List.copyOf(overtaken);
      view = Collections.unmodifiableMap(new LinkedHashMap<>(view));
    }
  }
}
