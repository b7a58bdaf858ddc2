/**
 * The reader of herd's C litmus tests. {@link LitmusTest} is meant for sibling modules, and nothing
 * else here is.
 */
@NullMarked
package org.viewfront.program.internal.litmus;

import org.jspecify.annotations.NullMarked;
