package org.slotwise.formats.internal.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.model.Ballots;
import org.slotwise.model.Millionths;

/** Ballots as positions on a line, or else as a long or a wide table, whichever is smaller. */
final class VotesTable {
  /** A sheet's columns, less the two for attendee and weight. */
  private static final int MAX_WIDE_TALKS = 16_382;

  private final Ballots ballots;
  private final boolean weighted;

  /** Whose zeros a wide table spells out, to show that its numbers are scores and not ranks. */
  private final OptionalInt firstWithZero;

  private VotesTable(Ballots ballots) {
    this.ballots = ballots;
    weighted = attendees().anyMatch(a -> ballots.weight(a).compareTo(BigDecimal.ONE) != 0);
    firstWithZero =
        attendees().filter(a -> ballots.voteCount(a) < ballots.talks().size()).findFirst();
  }

  static OutputTable of(Ballots ballots) {
    var votes = new VotesTable(ballots);
    if (ballots.span().isPresent()) {
      return votes.table(List.of("position"), votes::lineRows);
    }
    return votes.suitsWide()
        ? votes.table(ballots.talks(), votes::wideRows)
        : votes.table(List.of("talk", "score"), votes::longRows);
  }

  private boolean suitsWide() {
    // A talk called "score" or "Name" would be taken for a column of another kind.
    boolean plainIds =
        ballots.talks().stream().allMatch(id -> id.chars().anyMatch(Character::isDigit));
    long wideBytes = (ballots.size() + 1L) * ballots.talks().size();
    long longBytes = 0;
    for (int attendee = 0; attendee < ballots.size(); attendee++) {
      wideBytes += ballots.attendee(attendee).length();
      for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
        longBytes += ballots.attendee(attendee).length() + talk(attendee, vote).length() + 3;
      }
    }
    int talks = ballots.talks().size();
    boolean fits = talks > 2 && talks <= MAX_WIDE_TALKS && wideBytes < longBytes;
    return plainIds && fits && (firstWithZero.isPresent() || !mightBeRanks());
  }

  /** Every ranking has a 1 in it. */
  private boolean mightBeRanks() {
    long withOne = attendees().filter(a -> ballots.scores(a).containsValue(BigDecimal.ONE)).count();
    return 2 * withOne >= ballots.size();
  }

  private OutputTable table(List<String> columns, IntFunction<Stream<List<Object>>> rowsOf) {
    var header = new ArrayList<>(List.of("attendee"));
    header.addAll(columns);
    if (weighted) {
      header.add("weight");
    }
    return new OutputTable("votes", header, () -> attendees().boxed().flatMap(rowsOf::apply));
  }

  private Stream<List<Object>> lineRows(int attendee) {
    return Stream.of(row(attendee, List.of(ballots.position(attendee).orElseThrow())));
  }

  private Stream<List<Object>> longRows(int attendee) {
    if (ballots.voteCount(attendee) == 0) {
      return Stream.of(row(attendee, List.of("", "")));
    }
    return IntStream.range(0, ballots.voteCount(attendee))
        .mapToObj(vote -> row(attendee, List.of(talk(attendee, vote), score(attendee, vote))));
  }

  private Stream<List<Object>> wideRows(int attendee) {
    Object zero = firstWithZero.orElse(-1) == attendee ? BigDecimal.ZERO : "";
    var cells = new ArrayList<>(Collections.nCopies(ballots.talks().size(), zero));
    for (int vote = 0; vote < ballots.voteCount(attendee); vote++) {
      cells.set(ballots.talkOf(attendee, vote), score(attendee, vote));
    }
    return Stream.of(row(attendee, cells));
  }

  private List<Object> row(int attendee, List<?> cells) {
    var row = new ArrayList<Object>(cells.size() + 2);
    row.add(ballots.attendee(attendee));
    row.addAll(cells);
    if (weighted) {
      row.add(ballots.weight(attendee));
    }
    return row;
  }

  private IntStream attendees() {
    return IntStream.range(0, ballots.size());
  }

  private String talk(int attendee, int vote) {
    return ballots.talks().get(ballots.talkOf(attendee, vote));
  }

  private BigDecimal score(int attendee, int vote) {
    return Millionths.toDecimal(ballots.scoreInMillionths(attendee, vote));
  }
}
