package org.slotwise.internal.methods.columns;

/**
 * A price for each talk, shared, and the scaled bound on a relaxation's columns that they are
 * thought to give.
 */
@SuppressWarnings("ArrayRecordComponent")
record Prices(long[] byTalk, long bound) {}
