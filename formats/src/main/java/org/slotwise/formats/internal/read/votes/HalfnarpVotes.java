package org.slotwise.formats.internal.read.votes;

import java.util.List;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Reading;

/** Reads halfnarp's ballots in JSON, each of the form {@code {"talk_ids": [7, 9]}}. */
public final class HalfnarpVotes {
  private HalfnarpVotes() {}

  /** Each list is one attendee's talks. */
  public static Votes read(
      String file, List<List<String>> lists, TalkIndex talks, Reading reading) {
    var marks = new Marks(Table.of(file, List.of()), reading);
    var box = new BallotCollector(file, talks, reading);
    for (List<String> list : lists) {
      var ballot = new RawBallot("", box.ballots().size() + 1);
      box.markAll(ballot, list, /* ranked= */ false, marks);
      box.cast(ballot);
    }
    return box.close("halfnarp", marks.scale(Marks.Meaning.SCORES, box.ballots()));
  }
}
