package org.viewfront.program.internal.flow;

import java.util.List;

/**
 * One thread, or one copy of a family of threads.
 *
 * @param name such as {@code t1} or {@code worker[0]}
 * @param family the declared name, which copies share
 * @param copy the value of {@code self}
 * @param usesSelf whether its text mentions {@code self}; copies that do not have the same graph,
 *     but for the thread of their own registers. An assertion may still single out a copy by its
 *     number
 * @param registers the named ones, then the temporaries
 * @param nodes the graph, which starts at node 0
 * @param relies conjoined; likewise the guarantees
 */
public record ThreadFlow(
    int index,
    String name,
    String family,
    int copy,
    boolean usesSelf,
    List<Expr.Register> registers,
    List<Node> nodes,
    List<Property> relies,
    List<Property> guarantees) {}
