/** The pages that attendees use: the ballot, the program and their itinerary. */
@NullMarked
package org.slotwise.web.internal.attendee;

import org.jspecify.annotations.NullMarked;
