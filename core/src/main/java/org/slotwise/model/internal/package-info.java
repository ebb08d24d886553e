/** Helpers of the model that are no part of the public API. */
@NullMarked
package org.slotwise.model.internal;

import org.jspecify.annotations.NullMarked;
