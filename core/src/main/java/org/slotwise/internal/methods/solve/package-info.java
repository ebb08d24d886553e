/** Picks the methods, runs them and turns the outcome into a checked result. */
@NullMarked
package org.slotwise.internal.methods.solve;

import org.jspecify.annotations.NullMarked;
