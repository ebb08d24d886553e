/** Simulated annealing, with and without rules. */
@NullMarked
package org.slotwise.internal.search;

import org.jspecify.annotations.NullMarked;
