/** The entry points of the command line. No class of this module is a public API. */
@NullMarked
package org.slotwise.cli;

import org.jspecify.annotations.NullMarked;
