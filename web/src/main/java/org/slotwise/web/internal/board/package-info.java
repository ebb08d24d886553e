/** What the board shows: a program laid out in time, and previews of moves on it. */
@NullMarked
package org.slotwise.web.internal.board;

import org.jspecify.annotations.NullMarked;
