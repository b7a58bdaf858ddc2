/** Assertions that fail a JUnit 5 test with the counterexample. */
@NullMarked
package org.viewfront.junit;

import org.jspecify.annotations.NullMarked;
