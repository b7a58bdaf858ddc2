/** The Owicki-Gries method. Sibling modules may use {@code OwickiGries}. */
@NullMarked
package org.viewfront.outlines.internal;

import org.jspecify.annotations.NullMarked;
