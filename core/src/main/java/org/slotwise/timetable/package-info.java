/** A program in time, as people at the venue see it: days, sessions, talks and breaks. */
@NullMarked
package org.slotwise.timetable;

import org.jspecify.annotations.NullMarked;
