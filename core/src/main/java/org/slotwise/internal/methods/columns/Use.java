package org.slotwise.internal.methods.columns;

import org.slotwise.internal.methods.oneslot.Column;

/** A column in slots of some kind, and how many of them the master gives it. */
record Use(int kind, Column column, double slots) {}
