/** Exact models of talks and places: feasibility, the fewest moves, and the paper's ILP. */
@NullMarked
package org.slotwise.internal.methods.exact;

import org.jspecify.annotations.NullMarked;
