/** The standard streams, and text laid out safely for them. Knows nothing of conferences. */
@NullMarked
package org.slotwise.cli.terminal;

import org.jspecify.annotations.NullMarked;
