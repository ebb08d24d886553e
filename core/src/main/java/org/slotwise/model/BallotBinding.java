package org.slotwise.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** Fits ballots to a conference's talks, and refuses those that do not fit. */
final class BallotBinding {
  private BallotBinding() {}

  static void requireDistinctAttendees(List<BallotRow> rows) {
    var seen = new HashSet<String>(2 * rows.size());
    for (BallotRow row : rows) {
      if (!seen.add(row.attendee())) {
        throw new InvalidInputException(
            "Attendee \"%s\" has two ballots.\nMaybe merge them, or give each its own name."
                .formatted(row.attendee()));
      }
    }
  }

  static List<BallotRow> reindex(List<BallotRow> rows, List<String> from, List<String> to) {
    if (from.size() <= to.size() && from.equals(to.subList(0, from.size()))) {
      return rows;
    }
    var positions = Names.index("talk", to, id -> id, id -> Optional.empty());
    int[] newIndex = from.stream().mapToInt(id -> positions.getOrDefault(id, -1)).toArray();
    var moved = new ArrayList<BallotRow>(rows.size());
    for (int i = 0; i < rows.size(); i++) {
      BallotRow row = rows.get(i);
      if (i > 0 && row.repeats(rows.get(i - 1))) {
        moved.add(moved.get(i - 1).castBy(row.attendee()));
        continue;
      }
      for (int talk : row.talks()) {
        if (newIndex[talk] < 0) {
          throw new InvalidInputException(
              "%s voted for \"%s\", which is not in the list of talks.%s"
                  .formatted(row.attendee(), from.get(talk), Nearest.hint(from.get(talk), to)));
        }
      }
      int[] talks = new int[row.talks().length];
      Arrays.setAll(talks, vote -> newIndex[row.talks()[vote]]);
      moved.add(BallotRow.scored(row.attendee(), row.weight(), talks, row.scores(), to));
    }
    return moved;
  }

  static long[] positions(List<Talk> talks, long span) {
    return talks.stream().mapToLong(talk -> position(talk, span)).toArray();
  }

  private static long position(Talk talk, long span) {
    if (talk.position().isEmpty()) {
      throw InvalidInputException.at(
          talk.source(),
          "The votes are positions on a line, but talk \"%s\" has none.\nMaybe give every talk a position."
              .formatted(talk.id()));
    }
    long point = Millionths.of(talk.position().get(), "the position of talk " + talk.id());
    requireOnLine("Talk", talk.id(), point, span, talk.source());
    return point;
  }

  static void requireOnLine(String kind, String id, long point, long span, Optional<Source> at) {
    if (point > span) {
      throw InvalidInputException.at(
          at,
          "%s \"%s\" is at %s, but the line ends at %s.\nMaybe give its real length with --span."
              .formatted(kind, id, Millionths.toDecimal(point), Millionths.toDecimal(span)));
    }
  }
}
