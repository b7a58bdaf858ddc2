/** The jobs behind the verifier. Not public API. */
@NullMarked
package org.viewfront.verifier.internal;

import org.jspecify.annotations.NullMarked;
