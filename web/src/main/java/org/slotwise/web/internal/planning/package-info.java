/** What an organiser can do to a conference, on top of the store and the public core API. */
@NullMarked
package org.slotwise.web.internal.planning;

import org.jspecify.annotations.NullMarked;
