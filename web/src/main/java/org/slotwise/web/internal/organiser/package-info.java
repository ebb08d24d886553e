/** The pages behind the organiser's secret. */
@NullMarked
package org.slotwise.web.internal.organiser;

import org.jspecify.annotations.NullMarked;
