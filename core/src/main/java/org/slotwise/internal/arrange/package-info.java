/** Changes that lose no value: filling empty places, ordering slots and choosing rooms. */
@NullMarked
package org.slotwise.internal.arrange;

import org.jspecify.annotations.NullMarked;
