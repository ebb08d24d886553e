package org.slotwise.summary;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.slotwise.model.Talk;
import org.slotwise.result.Report;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.result.Violation;
import org.slotwise.text.Words;
import org.slotwise.timetable.Timetable;

/** What the terminal and the files say about a valid program. Names no attendee. */
public record Summary(Timetable timetable, Result result, Report report) {
  /** An amount of the voters' wishes, or of hops, with its share of all wishes if that tells. */
  public record Figure(String label, BigDecimal amount, String share) {}

  /** A talk that has no place. */
  public record LeftOut(Talk talk, String note) {}

  /** Without votes there is nothing to say about how well a program serves. */
  public boolean hasVotes() {
    return report.voters() > 0;
  }

  public List<Figure> figures() {
    if (!hasVotes()) {
      return List.of();
    }
    return List.of(
        share("Wishes served", result.value()),
        share("Most that could be", result.bound()),
        share("A random program", Words.about(report.randomValue()).min(report.wishes())),
        new Figure("Wishes missed", report.missed(), ""),
        new Figure("Hops between rooms", result.hops(), ""));
  }

  /** Whom the figures speak of. */
  public String voters() {
    return "the " + Words.count(report.voters(), "attendee") + " who voted";
  }

  /** What is proven. */
  public String verdict() {
    if (result.status() == Status.INVALID) {
      return "Not valid: it breaks " + Words.count(result.violations().size(), "rule") + ".";
    }
    if (!hasVotes()) {
      return "The program breaks no rule. There are no votes to score it by.";
    }
    return result.status() == Status.OPTIMAL
        ? "Optimal: it is proven that no valid program serves more."
        : "Valid, and proven to be at most %s short of the best possible."
            .formatted(Words.gap(result.value(), result.bound()));
  }

  /** Keeps the voters' figures from being taken for everyone's. */
  public String caveat() {
    return result
        .forecast()
        .map(
            forecast ->
                "Forecast of wishes missed: %s for those who voted and %s for those who did not, against %s under a random program."
                    .formatted(
                        Words.percent(forecast.voters()),
                        Words.percent(forecast.others()),
                        Words.percent(forecast.random())))
        .orElse("Those who did not vote are likely to fare worse; --forecast estimates how much.");
  }

  /** Such as "Thu 20 May 09:30". */
  public String when(Report.Clash clash) {
    var conference = timetable.conference();
    return timetable
        .clock()
        .label(conference.slots().get(conference.slotIndex(clash.slot()).orElseThrow()));
  }

  /** Names the two talks in the caller's way. */
  public List<String> clashes(Function<Talk, String> name) {
    return report.clashes().stream()
        .map(
            clash ->
                "%s: %s and %s share %s, at a cost of %s"
                    .formatted(
                        when(clash),
                        name.apply(talk(clash.first())),
                        name.apply(talk(clash.second())),
                        Words.count(clash.voters(), "voter"),
                        Words.plain(clash.cost())))
        .toList();
  }

  /** The most wanted first, and withdrawn talks last. */
  public List<LeftOut> leftOut() {
    return result.unscheduled().stream()
        .sorted(Comparator.comparing(this::demand).reversed().thenComparing(this::isWithdrawn))
        .map(
            id ->
                new LeftOut(
                    talk(id),
                    isWithdrawn(id) ? "withdrawn" : "total score " + Words.number(demand(id))))
        .toList();
  }

  public List<String> violations() {
    return result.violations().stream().map(Violation::message).toList();
  }

  public List<String> overflows() {
    return report.overflows().stream().map(Report.Overflow::message).toList();
  }

  public Talk talk(String id) {
    return timetable.conference().talks().get(timetable.conference().talkIndex(id).orElseThrow());
  }

  private Figure share(String label, BigDecimal amount) {
    return new Figure(label, amount, Words.percent(amount, report.wishes()));
  }

  private BigDecimal demand(String id) {
    return report.demand().getOrDefault(id, BigDecimal.ZERO);
  }

  private boolean isWithdrawn(String id) {
    return timetable.conference().isWithdrawn(timetable.conference().talkIndex(id).orElseThrow());
  }
}
