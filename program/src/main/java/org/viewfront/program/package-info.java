/** Concurrent programs: read from a file, parsed from text, or built in Java. */
@NullMarked
package org.viewfront.program;

import org.jspecify.annotations.NullMarked;
