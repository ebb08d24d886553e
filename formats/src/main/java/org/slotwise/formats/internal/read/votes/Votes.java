package org.slotwise.formats.internal.read.votes;

import java.util.List;
import org.slotwise.model.Ballots;
import org.slotwise.model.Talk;

/**
 * What a file of votes holds.
 *
 * @param layout the layout or source, as the summary names it
 * @param talks those of the talks table, or else those that the votes name
 */
public record Votes(String layout, Ballots ballots, List<Talk> talks) {}
