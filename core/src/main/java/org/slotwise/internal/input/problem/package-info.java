/** A conference as indices and integers, which is all that a method sees. */
@NullMarked
package org.slotwise.internal.input.problem;

import org.jspecify.annotations.NullMarked;
