package org.viewfront.program.internal.flow;

/**
 * A claim of the program: it holds in a state where its condition is not 0.
 *
 * @param name the declared name, or {@code assert:LINE}, which several claims may share
 */
public record Property(String name, Expr condition, Origin origin) {}
