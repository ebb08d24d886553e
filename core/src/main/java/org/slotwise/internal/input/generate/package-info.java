/** Seeded synthetic conferences. */
@NullMarked
package org.slotwise.internal.input.generate;

import org.jspecify.annotations.NullMarked;
