/** A conference and its program, in the organiser's own names. */
@NullMarked
package org.slotwise.model;

import org.jspecify.annotations.NullMarked;
