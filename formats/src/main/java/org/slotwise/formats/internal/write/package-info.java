/** The writers of each output format, and the timetable that they share. */
@NullMarked
package org.slotwise.formats.internal.write;

import org.jspecify.annotations.NullMarked;
