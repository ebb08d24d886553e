/** The usual spellings of numbers, dates, lengths, answers and ids. */
@NullMarked
package org.slotwise.formats.internal.read.cell;

import org.jspecify.annotations.NullMarked;
