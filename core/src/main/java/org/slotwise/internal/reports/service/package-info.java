/** How a program serves its attendees, for people to read. */
@NullMarked
package org.slotwise.internal.reports.service;

import org.jspecify.annotations.NullMarked;
