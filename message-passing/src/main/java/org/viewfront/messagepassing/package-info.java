/** Case study: message passing, with its concrete events written out by hand. */
@NullMarked
package org.viewfront.messagepassing;

import org.jspecify.annotations.NullMarked;
