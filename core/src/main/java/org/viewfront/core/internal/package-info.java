/** File handling that Viewfront's modules share. Not public API. */
@NullMarked
package org.viewfront.core.internal;

import org.jspecify.annotations.NullMarked;
