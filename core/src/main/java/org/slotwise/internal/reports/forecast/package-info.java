/** Estimates how a program will serve attendees who did not vote. */
@NullMarked
package org.slotwise.internal.reports.forecast;

import org.jspecify.annotations.NullMarked;
