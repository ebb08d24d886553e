package org.slotwise.web.internal.planning;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.text.Words;
import org.slotwise.web.internal.store.Outline;

/**
 * Files that have been read, and are waiting for the organiser to accept them.
 *
 * @param base the outline that they were read against
 * @param boardRevision the board at that time
 * @param conference the outline that would result, with the uploaded ballots if there are any
 * @param program present if the upload is a program, which then changes nothing else
 * @param notes what was understood
 * @param brings what would be new
 * @param losses what would be replaced or dropped
 */
public record Upload(
    Outline base,
    String boardRevision,
    Conference conference,
    Optional<Program> program,
    List<String> notes,
    List<String> brings,
    List<String> losses) {
  private static final int SAMPLED_VOTES = 3;

  /** The first votes of an uploaded ballot, so that a misread scale or column shows. */
  public String sample(int attendee) {
    Map<String, BigDecimal> scores = conference.ballots().scores(attendee);
    if (scores.isEmpty()) {
      return "no votes";
    }
    String more =
        scores.size() > SAMPLED_VOTES ? "; and " + (scores.size() - SAMPLED_VOTES) + " more" : "";
    return scores.entrySet().stream()
        .limit(SAMPLED_VOTES)
        .map(vote -> Words.number(vote.getValue()) + " for “" + titleOf(vote.getKey()) + "”")
        .collect(joining("; ", "", more));
  }

  private String titleOf(String talk) {
    return conference.talks().get(conference.talkIndex(talk).orElseThrow()).title();
  }
}
