/** The search under models with one memory, in which a thread runs instructions out of order. */
@NullMarked
package org.viewfront.explorer.internal.hardware;

import org.jspecify.annotations.NullMarked;
