package org.viewfront.explorer.internal.views;

/** A step, with the position of the write that it observes. */
record Choice(Step step, int position) {}
