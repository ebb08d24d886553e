/** Slotwise, Timefold and CP-SAT on the same problem. */
@NullMarked
package org.slotwise.bench.peers;

import org.jspecify.annotations.NullMarked;
