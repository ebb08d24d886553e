/** What the readers and the writers share. Not public API. */
@NullMarked
package org.slotwise.formats.internal;

import org.jspecify.annotations.NullMarked;
