/** The {@code viewfront} command: arguments in, exit code out. */
@NullMarked
package org.viewfront.cli;

import org.jspecify.annotations.NullMarked;
