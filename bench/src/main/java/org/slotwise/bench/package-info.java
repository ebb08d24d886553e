/** The benchmark commands. Never shipped. */
@NullMarked
package org.slotwise.bench;

import org.jspecify.annotations.NullMarked;
