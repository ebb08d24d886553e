/** The independent recount that every program passes through. */
@NullMarked
package org.slotwise.internal.reports.check;

import org.jspecify.annotations.NullMarked;
