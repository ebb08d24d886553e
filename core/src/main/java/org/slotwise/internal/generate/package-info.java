/** Seeded synthetic conferences. */
@NullMarked
package org.slotwise.internal.generate;

import org.jspecify.annotations.NullMarked;
