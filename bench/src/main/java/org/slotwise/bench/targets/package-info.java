/** The figures that Slotwise is held to, and how each is measured. */
@NullMarked
package org.slotwise.bench.targets;

import org.jspecify.annotations.NullMarked;
