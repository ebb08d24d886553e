package org.slotwise.web.internal.organiser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.slotwise.web.internal.store.Electorate;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.view.Phrases;

/**
 * Who has voted, when, and for what.
 *
 * @param unwanted how many talks on offer have no vote
 */
public record TurnoutView(
    Electorate.Turnout totals,
    OptionalInt attendance,
    List<Bar> hours,
    List<Bar> favourites,
    long unwanted) {
  /** One line of a bar chart. */
  public record Bar(String label, long count) {}

  private static final int BARS = 8;

  static TurnoutView of(Electorate tally, Outline outline) {
    List<Bar> hours = new ArrayList<>();
    tally
        .newVotersByHour()
        .forEach((hour, n) -> hours.add(new Bar(Phrases.moment(hour, outline), n)));
    Map<String, Long> votes = tally.votesByTalk();
    List<Bar> wanted =
        outline.offeredTalks().stream()
            .filter(talk -> votes.containsKey(talk.id()))
            .map(talk -> new Bar(talk.title(), votes.getOrDefault(talk.id(), 0L)))
            .sorted(Comparator.comparingLong(Bar::count).reversed())
            .toList();
    return new TurnoutView(
        tally.turnout(),
        outline.conference().attendance(),
        hours.subList(Math.max(0, hours.size() - BARS), hours.size()),
        wanted.subList(0, Math.min(BARS, wanted.size())),
        outline.offeredTalks().size() - wanted.size());
  }

  /** The share of the expected attendance that has a ballot, if a head count was given. */
  public Optional<String> share() {
    long ballots = totals.voters() + totals.imported();
    return attendance.stream().mapToObj(people -> 100 * ballots / people + "%").findFirst();
  }
}
