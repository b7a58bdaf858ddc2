/**
 * Event-B without Eclipse: contexts and machines, their static checks and their proof obligations.
 *
 * <p>Builders take a formula in Unicode or in Rodin's ASCII spelling, and keep it in Unicode. They
 * accept faulty models: finding faults is the job of {@link org.viewfront.refinement.Refinement}.
 */
@NullMarked
package org.viewfront.refinement;

import org.jspecify.annotations.NullMarked;
