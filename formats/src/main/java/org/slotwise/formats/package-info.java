/** Reads conferences and programs from files, and writes them. */
@NullMarked
package org.slotwise.formats;

import org.jspecify.annotations.NullMarked;
