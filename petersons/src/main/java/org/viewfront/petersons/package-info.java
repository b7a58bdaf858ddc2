/** Case study: Peterson's lock, with its concrete events written out by hand. */
@NullMarked
package org.viewfront.petersons;

import org.jspecify.annotations.NullMarked;
