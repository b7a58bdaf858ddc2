/** Searches that build execution graphs, for all of rc11, and for rar and sc. */
@NullMarked
package org.viewfront.explorer.internal.graphs;

import org.jspecify.annotations.NullMarked;
