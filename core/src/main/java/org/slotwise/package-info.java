/** The entry point, {@link org.slotwise.Slotwise}. */
@NullMarked
package org.slotwise;

import org.jspecify.annotations.NullMarked;
