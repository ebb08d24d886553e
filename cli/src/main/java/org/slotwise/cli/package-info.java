/** The command line. */
@NullMarked
package org.slotwise.cli;

import org.jspecify.annotations.NullMarked;
