/** The independent recount that every program passes through. */
@NullMarked
package org.slotwise.internal.check;

import org.jspecify.annotations.NullMarked;
