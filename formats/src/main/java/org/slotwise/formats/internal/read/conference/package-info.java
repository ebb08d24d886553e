/** The tables of talks, slots, rooms, rules and programs. */
@NullMarked
package org.slotwise.formats.internal.read.conference;

import org.jspecify.annotations.NullMarked;
