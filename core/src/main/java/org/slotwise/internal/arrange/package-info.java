/** What matters besides value: hops, the sizes of rooms, and tracks. */
@NullMarked
package org.slotwise.internal.arrange;

import org.jspecify.annotations.NullMarked;
