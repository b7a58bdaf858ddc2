/**
 * Rodin's file formats. {@code RodinFiles} is the public way in; sibling modules may use {@code
 * ProjectWriter}.
 */
@NullMarked
package org.viewfront.refinement.internal.rodin;

import org.jspecify.annotations.NullMarked;
