package org.viewfront.program.internal.flow;

/**
 * One of several assignments that happen at once.
 *
 * @param target a register of the running thread, or a ghost
 */
public record Assignment(Expr.Variable target, Expr value) {}
