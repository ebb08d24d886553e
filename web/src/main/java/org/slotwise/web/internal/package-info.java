/** Starts the web server. Pages (attendee, organiser) call planning, which calls the store. */
@NullMarked
package org.slotwise.web.internal;

import org.jspecify.annotations.NullMarked;
