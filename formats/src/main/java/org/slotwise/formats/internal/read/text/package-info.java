/** Files as bytes and as text, the limits on them, and the wording of what is said about them. */
@NullMarked
package org.slotwise.formats.internal.read.text;

import org.jspecify.annotations.NullMarked;
