/**
 * Votes in every layout. Each reader fills a ballot box with marks, which a scale turns into
 * scores.
 */
@NullMarked
package org.slotwise.formats.internal.read.votes;

import org.jspecify.annotations.NullMarked;
