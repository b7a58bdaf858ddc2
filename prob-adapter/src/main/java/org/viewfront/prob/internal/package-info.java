/**
 * Model checking with ProB. The public types here are meant for the module {@code verifier}:
 * install {@link org.viewfront.prob.internal.ProbModule} and ask for a {@link
 * org.viewfront.prob.internal.ModelChecker}.
 */
@NullMarked
package org.viewfront.prob.internal;

import org.jspecify.annotations.NullMarked;
