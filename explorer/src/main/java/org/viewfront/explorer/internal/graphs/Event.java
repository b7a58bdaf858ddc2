package org.viewfront.explorer.internal.graphs;

/** A step that was taken. One that is not {@link Step#isMemory} is related to no other. */
final class Event {
  /** Its place among all steps, in the order in which they were taken. */
  final int number;

  final int thread;
  final Step step;

  /** How many memory events of its thread came earlier. */
  final int index;

  /** How many of those are sequenced before it. */
  final int sequenced;

  /** What happens before it. */
  final int[] past;

  /** The write that it read or, when it was added, directly followed. */
  final Write observed;

  /** The write that it made, or else the one that it read. */
  final Write write;

  /** Its thread's, afterwards. */
  final Knowledge knowledge;

  Event(
      int number, int thread, Step step, int[] past, Write observed, Write write, Knowledge after) {
    this.number = number;
    this.thread = thread;
    this.step = step;
    this.index = after.seen()[thread] - (step.isMemory() ? 1 : 0);
    this.sequenced = Math.max(0, index - step.unordered);
    this.past = past;
    this.observed = observed;
    this.write = write;
    this.knowledge = after;
  }

  boolean isIn(int[] clock) {
    return index < clock[thread];
  }

  boolean happensBefore(Event other) {
    return isIn(other.past);
  }

  /** Of two accesses to a location, the one of lower rank is before the other in eco. */
  int rank() {
    return 2 * write.place + (step.writes ? 0 : 1);
  }

  /** Whether mo or rb leads from this access to another one of its location. */
  boolean isOverwrittenBy(Event other) {
    return other.step.writes && write.place < other.write.place;
  }

  boolean sharesLocationWith(Event other) {
    return step.location >= 0 && step.location == other.step.location;
  }
}
