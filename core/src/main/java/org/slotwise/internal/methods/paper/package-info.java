/** The exact methods and the mechanism of Fotakis, Gourvès and Monnot, and two-room matching. */
@NullMarked
package org.slotwise.internal.methods.paper;

import org.jspecify.annotations.NullMarked;
