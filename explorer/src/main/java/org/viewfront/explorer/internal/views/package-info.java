/**
 * The tuned search: it keeps memory as views, and merges states that have the same future.
 *
 * <p>{@code Code} compiles a program, {@code Machine} takes its steps, {@code Pruner} and {@code
 * Encoder} make states canonical, {@code Reduction} leaves out interleavings, and {@code Frontier}
 * drives it all. Each reduction asks {@code Sight} what the properties can see. Lambdas, streams
 * and the generated methods of records are kept off the usual path, since linking them takes longer
 * than most searches.
 */
@NullMarked
package org.viewfront.explorer.internal.views;

import org.jspecify.annotations.NullMarked;
