/** The front door for Java users: {@link org.viewfront.verifier.Verifier}. */
@NullMarked
package org.viewfront.verifier;

import org.jspecify.annotations.NullMarked;
