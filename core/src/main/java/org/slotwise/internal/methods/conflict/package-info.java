/** Finds a minimal set of rules that cannot all hold, and puts it in words. */
@NullMarked
package org.slotwise.internal.methods.conflict;

import org.jspecify.annotations.NullMarked;
