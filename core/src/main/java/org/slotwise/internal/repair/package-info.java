/** Repairs a published program with few moves. */
@NullMarked
package org.slotwise.internal.repair;

import org.jspecify.annotations.NullMarked;
