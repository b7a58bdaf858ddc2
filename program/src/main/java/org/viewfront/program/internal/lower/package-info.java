/** From the syntax tree to the flow: resolves names, expands abbreviations, and emits graphs. */
@NullMarked
package org.viewfront.program.internal.lower;

import org.jspecify.annotations.NullMarked;
