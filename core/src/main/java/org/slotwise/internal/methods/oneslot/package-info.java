/**
 * Choosing the talks of one slot: the whole problem when there is a single slot, and the pricing
 * step of column generation when there are more.
 */
@NullMarked
package org.slotwise.internal.methods.oneslot;

import org.jspecify.annotations.NullMarked;
