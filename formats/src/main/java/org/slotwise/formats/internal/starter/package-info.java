/** Lays out a first grid for a list of talks. */
@NullMarked
package org.slotwise.formats.internal.starter;

import org.jspecify.annotations.NullMarked;
