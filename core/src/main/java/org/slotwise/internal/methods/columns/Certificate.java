package org.slotwise.internal.methods.columns;

/**
 * Prices, and for each kind a profit that exact pricing showed no column to exceed. Shared: do not
 * change them.
 *
 * @param bound the most that the relaxation's columns are worth, scaled
 * @param seconds what the pricing took
 */
@SuppressWarnings("ArrayRecordComponent")
record Certificate(long[] prices, long[] tops, long bound, double seconds) {}
