/** Measurements that take too long for the tests. {@code bin/benchmark} runs them. */
@NullMarked
package org.viewfront.benchmarks;

import org.jspecify.annotations.NullMarked;
