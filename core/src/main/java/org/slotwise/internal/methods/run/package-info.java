/** What methods share while they run: a budget, and the best program and bound so far. */
@NullMarked
package org.slotwise.internal.methods.run;

import org.jspecify.annotations.NullMarked;
