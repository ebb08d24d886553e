/** Repairs a published program with few moves. */
@NullMarked
package org.slotwise.internal.methods.repair;

import org.jspecify.annotations.NullMarked;
