/** Reads what talks are about, so that like talks can share a session. */
@NullMarked
package org.slotwise.likeness;

import org.jspecify.annotations.NullMarked;
