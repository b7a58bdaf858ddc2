/** Finds the cheapest orders and fences with which a program is correct. Not public API. */
@NullMarked
package org.viewfront.verifier.internal.advice;

import org.jspecify.annotations.NullMarked;
