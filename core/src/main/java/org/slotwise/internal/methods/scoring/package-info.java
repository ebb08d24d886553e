/** The change in value that a move makes, kept up to date for the search. */
@NullMarked
package org.slotwise.internal.methods.scoring;

import org.jspecify.annotations.NullMarked;
