/** The bounds and the reduction with which ProB searches an Event-B machine. */
@NullMarked
package org.viewfront.prob;

import org.jspecify.annotations.NullMarked;
