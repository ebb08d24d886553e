/** A program's sessions: their titles, and how well each talk fits its own. */
@NullMarked
package org.slotwise.internal.reports.sessions;

import org.jspecify.annotations.NullMarked;
