/** Verdicts, counterexamples and errors: the words that all engines share. */
@NullMarked
package org.viewfront.core;

import org.jspecify.annotations.NullMarked;
