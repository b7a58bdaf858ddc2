/**
 * The built-in machines and the generator. The verifier uses this package; it is not public API.
 */
@NullMarked
package org.viewfront.semantics.internal;

import org.jspecify.annotations.NullMarked;
