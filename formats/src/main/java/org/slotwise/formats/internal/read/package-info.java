/** Finds the parts of a conference in files, folders and workbooks, and puts them together. */
@NullMarked
package org.slotwise.formats.internal.read;

import org.jspecify.annotations.NullMarked;
