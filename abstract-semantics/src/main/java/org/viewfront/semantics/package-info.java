/** Memory models as abstract Event-B machines, and programs as machines that refine them. */
@NullMarked
package org.viewfront.semantics;

import org.jspecify.annotations.NullMarked;
