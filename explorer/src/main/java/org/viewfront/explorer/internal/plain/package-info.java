/**
 * The models as they are defined, with no thought of speed. Tests make it the oracle for the tuned
 * searches, and it replays every counterexample that they find.
 */
@NullMarked
package org.viewfront.explorer.internal.plain;

import org.jspecify.annotations.NullMarked;
