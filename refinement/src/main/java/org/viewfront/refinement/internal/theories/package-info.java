/** What Viewfront knows of Rodin's Theory plug-in: transitive closure, and what else is missing. */
@NullMarked
package org.viewfront.refinement.internal.theories;

import org.jspecify.annotations.NullMarked;
