/**
 * The native engine, and what its searches share. The verifier uses this package; it is not public
 * API.
 */
@NullMarked
package org.viewfront.explorer.internal;

import org.jspecify.annotations.NullMarked;
