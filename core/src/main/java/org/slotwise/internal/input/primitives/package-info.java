/** The few shapes that every rule compiles to. Engines see these, and never a rule. */
@NullMarked
package org.slotwise.internal.input.primitives;

import org.jspecify.annotations.NullMarked;
