/** What matters besides value: hops, the sizes of rooms, and tracks. */
@NullMarked
package org.slotwise.internal.methods.arrange;

import org.jspecify.annotations.NullMarked;
