package org.viewfront.program.internal.flow;

/**
 * Where something stands in the source.
 *
 * @param line counted from 1
 * @param offset of its first character in {@link Source#text()}
 * @param text as it is written, on one line and without comments
 */
public record Origin(int line, int offset, String text) {}
