package org.slotwise.internal.input.problem;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;

/** The forms that a problem's votes can take, each built on first use and then shared. */
final class VoteForms {
  /** The most scores that positions on a line are ever expanded to. */
  private static final long MAX_EXPANDED = 8_000_000;

  final Units units;
  final @Nullable Line line;
  private final Conference conference;
  private final BitSet withdrawn;
  private @Nullable Scores scores;
  private @Nullable Scores levels;

  VoteForms(Conference conference, BitSet withdrawn, int longestTalk) {
    this.conference = conference;
    this.withdrawn = withdrawn;
    units = Units.of(conference, longestTalk);
    line = conference.ballots().span().isPresent() ? new Line(conference, units) : null;
  }

  boolean hasScores() {
    return line == null || (long) line.attendeeCount() * conference.talks().size() <= MAX_EXPANDED;
  }

  synchronized Scores scores() {
    if (!hasScores()) {
      throw new InvalidInputException(
          "This needs every attendee's score for every talk, and a line of %s attendees and %s talks has too many.\nMaybe use --method auto."
              .formatted(conference.ballots().size(), conference.talks().size()));
    }
    if (scores == null) {
      scores = Scores.of(conference.ballots(), withdrawn, units);
    }
    return scores;
  }

  synchronized Scores levels() {
    if (levels == null) {
      levels = Levels.of(scores());
    }
    return levels;
  }
}
