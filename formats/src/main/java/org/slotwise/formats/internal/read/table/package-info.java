/**
 * The one table reader: rows from CSV, TSV or a workbook, and headers matched by their synonyms.
 */
@NullMarked
package org.slotwise.formats.internal.read.table;

import org.jspecify.annotations.NullMarked;
