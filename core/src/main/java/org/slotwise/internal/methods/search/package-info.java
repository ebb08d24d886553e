/** Simulated annealing, with and without rules. */
@NullMarked
package org.slotwise.internal.methods.search;

import org.jspecify.annotations.NullMarked;
