/** One class for each command, and the options and guards that they share. */
@NullMarked
package org.slotwise.cli.command;

import org.jspecify.annotations.NullMarked;
