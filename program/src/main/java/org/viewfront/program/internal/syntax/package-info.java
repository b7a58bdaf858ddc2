/** The syntax of {@code .vf} files: from text to a tree in which no name is resolved yet. */
@NullMarked
package org.viewfront.program.internal.syntax;

import org.jspecify.annotations.NullMarked;
