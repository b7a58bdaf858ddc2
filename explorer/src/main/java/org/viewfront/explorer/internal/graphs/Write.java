package org.viewfront.explorer.internal.graphs;

/** A write, as its readers see it. */
final class Write {
  /** The number of the event that made it, or -1 for an initial write. */
  final int event;

  final long value;
  final boolean isUpdate;

  /** What happens before an acquiring read of it, by that read alone. */
  final int[] released;

  /** Its place in modification order, which moves as earlier writes come and go. */
  int place;

  Write(int event, long value, boolean isUpdate, int[] released) {
    this.event = event;
    this.value = value;
    this.isUpdate = isUpdate;
    this.released = released;
  }
}
