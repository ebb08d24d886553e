/** What a solve seeks: value less a list of terms, each with a recount and a tracker. */
@NullMarked
package org.slotwise.internal.methods.objective;

import org.jspecify.annotations.NullMarked;
