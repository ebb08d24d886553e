/** What else could be done with one talk, and at what cost. */
@NullMarked
package org.slotwise.internal.reports.explain;

import org.jspecify.annotations.NullMarked;
