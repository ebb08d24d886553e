/**
 * The wording that Slotwise's own terminal, files and pages share. Not part of the library's API.
 */
@NullMarked
package org.slotwise.text;

import org.jspecify.annotations.NullMarked;
