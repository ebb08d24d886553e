package org.slotwise.web.internal.planning;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.slotwise.model.Conference;
import org.slotwise.text.Words;
import org.slotwise.web.internal.store.Snapshot;
import org.slotwise.web.internal.view.Phrases;

/**
 * What uploaded files would do, for the organiser to accept.
 *
 * @param result the outline and the board that would come of it, at the revision that it replaces,
 *     with the uploaded ballots if there are any
 * @param parts what the files hold
 * @param brings what would be new
 * @param losses what would be replaced or dropped
 * @param matches which of the files' talks are current ones
 */
public record Upload(
    Snapshot result,
    UploadReader.Parts parts,
    List<String> brings,
    List<String> losses,
    TalkMatches matches) {
  private static final int SAMPLED_VOTES = 3;

  public Conference conference() {
    return result.conference();
  }

  public List<String> notes() {
    return Stream.concat(parts.notes().stream(), matches.notes().stream()).toList();
  }

  /** Whether all that is needed for a first draft would be there, but for a grid. */
  public boolean awaitsDraft() {
    return !conference().talks().isEmpty() && !result.draft().exists();
  }

  /** The first votes of an uploaded ballot, so that a misread scale or column shows. */
  public String sample(int attendee) {
    Map<String, BigDecimal> scores = conference().ballots().scores(attendee);
    if (scores.isEmpty()) {
      return "no votes";
    }
    String more =
        scores.size() > SAMPLED_VOTES ? "; and " + (scores.size() - SAMPLED_VOTES) + " more" : "";
    return scores.entrySet().stream()
        .limit(SAMPLED_VOTES)
        .map(
            vote ->
                Words.number(vote.getValue())
                    + " for "
                    + Phrases.title(result.outline(), vote.getKey()))
        .collect(joining("; ", "", more));
  }
}
