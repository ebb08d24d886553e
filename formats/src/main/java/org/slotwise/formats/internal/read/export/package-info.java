/** What other tools export as JSON or XML. No class here is loaded while only tables are read. */
@NullMarked
package org.slotwise.formats.internal.read.export;

import org.jspecify.annotations.NullMarked;
