/** What those who did not vote are predicted to want, as terms of the objective. */
@NullMarked
package org.slotwise.internal.methods.interest;

import org.jspecify.annotations.NullMarked;
