/** Recognises single-peaked and single-crossing ballots, and says why ballots are neither. */
@NullMarked
package org.slotwise.internal.methods.structure;

import org.jspecify.annotations.NullMarked;
