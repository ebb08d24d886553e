/** Runs a process, measures it, and prints tables. */
@NullMarked
package org.slotwise.bench.run;

import org.jspecify.annotations.NullMarked;
