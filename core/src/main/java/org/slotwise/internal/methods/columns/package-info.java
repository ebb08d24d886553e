/**
 * Bounds and proofs for any ballots by column generation, where a column is the talks of a slot.
 */
@NullMarked
package org.slotwise.internal.methods.columns;

import org.jspecify.annotations.NullMarked;
