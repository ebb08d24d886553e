package org.slotwise.summary;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slotwise.model.Talk;
import org.slotwise.options.Aim;
import org.slotwise.result.Misfit;
import org.slotwise.result.Report;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.result.Violation;
import org.slotwise.text.Words;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Timetable;

/** What the terminal and the files say about a valid program. Names no attendee. */
public record Summary(Timetable timetable, Result result, Report report) {
  /** An amount of the voters' wishes, or of hops, with its share of all wishes if that tells. */
  public record Headline(String label, BigDecimal amount, String share) {}

  /** A talk that has no place. */
  public record Unplaced(Talk talk, String note) {}

  /** Without votes there is nothing to say about how well a program serves. */
  public boolean hasVotes() {
    return report.voters() > 0;
  }

  public List<Headline> figures() {
    if (!hasVotes()) {
      return List.of();
    }
    return List.of(
        share("Wishes served", result.value()),
        share("Most that could be", result.bound()),
        // It may pass the best valid program, which would puzzle the reader.
        share(
            report.randomValue() > result.bound().doubleValue() + 0.05
                ? "A random one, ignoring rules"
                : "A random program",
            Words.about(report.randomValue()).min(report.wishes())),
        new Headline("Wishes missed", report.missed(), ""),
        new Headline("Hops between rooms", result.hops(), ""));
  }

  /** Whom the figures speak of. */
  public String voters() {
    return "the " + Words.count(report.voters(), "attendee") + " who voted";
  }

  /** What is proven. With no votes, that can only be the cost of the soft rules. */
  public String verdict() {
    if (result.status() == Status.INVALID) {
      return "Not valid: it breaks " + Words.count(result.violations().size(), "rule") + ".";
    }
    boolean proven = result.status() == Status.OPTIMAL;
    boolean costly = result.cost().signum() > 0;
    if (!hasVotes()) {
      return (costly
              ? "The program keeps every hard rule, and breaks soft rules at a cost of %s. %s"
                  .formatted(
                      Words.plain(result.cost()),
                      proven
                          ? "It is proven that no valid program costs less."
                          : "One that costs less may exist.")
              : "The program breaks no rule.")
          + " There are no votes to score it by.";
    }
    if (proven) {
      return (isForEveryone() ? "Optimal for the voters" : "Optimal")
          + ": it is proven that no valid program serves more"
          + (costly || result.value().compareTo(result.bound()) < 0
              ? ", once the cost of broken soft rules is taken off."
              : ".");
    }
    if (costly) {
      return "Valid. Its wishes served, less the cost of broken soft rules, come to %s, and it is proven that no valid program passes %s."
          .formatted(
              Words.plain(result.value().subtract(result.cost())), Words.plain(result.bound()));
    }
    return "Valid, and proven to be at most %s short of the best possible%s."
        .formatted(
            Words.gap(result.value(), result.bound()), isForEveryone() ? " for the voters" : "");
  }

  private boolean isForEveryone() {
    return result.aim().equals(Optional.of(Aim.EVERYONE));
  }

  /**
   * Sentences that keep the voters' figures from being taken for everyone's, or a prediction for
   * proof.
   */
  public List<String> caveats() {
    var caveats = new ArrayList<String>();

    if (isForEveryone() && (hasVotes() || hasText())) {
      caveats.add(
          hasVotes()
              ? "It is made for everyone: what those who did not vote want is predicted, and nothing is proven about them."
              : "Talks are grouped by their predicted likeness. That is an estimate, so read the sessions before you publish.");
    }
    result
        .valueGivenUp()
        .filter(any -> hasVotes())
        .ifPresent(
            wishes ->
                caveats.add(
                    wishes.signum() <= 0
                        ? "The voters gave up nothing for the others, against the best program found for them alone."
                        : "The voters gave up %s of their wishes (%s) for the others, against the best program found for them alone."
                            .formatted(
                                Words.plain(wishes), Words.percent(wishes, report.wishes()))));
    result
        .forecast()
        .ifPresentOrElse(
            forecast ->
                caveats.add(
                    ("Forecast for those who did not vote: they miss %s of their wishes, against %s for voters and %s under a random program."
                            + " They change rooms %s times for each 100 wishes, or miss %s if they stay in one room through each block.")
                        .formatted(
                            Words.percent(forecast.others()),
                            Words.percent(forecast.voters()),
                            Words.percent(forecast.random()),
                            Words.plain(Words.about(100 * forecast.hops())),
                            Words.percent(forecast.missedIfStaying()))),
            () -> {
              if (hasVotes() && !isForEveryone()) {
                caveats.add("Those who did not vote are likely to fare worse.");
              }
            });
    return caveats;
  }

  /** Whether the talks have words from which interest could be predicted. */
  private boolean hasText() {
    return timetable.conference().talks().stream()
        .anyMatch(talk -> !talk.title().equals(talk.id()) || !talk.description().isEmpty());
  }

  /** The expected audiences by talk; empty where no votes tell them. */
  public Map<String, Double> audiences() {
    return hasVotes() ? report.audiences() : Map.of();
  }

  /** What a chair should look at, under its headings. Lists may be empty. */
  public Map<String, List<String>> findings() {
    var findings = new LinkedHashMap<String, List<String>>();
    findings.put(
        "Soft rules that are broken",
        result.broken().stream()
            .map(rule -> "Cost " + Words.plain(rule.cost()) + ": " + Words.violation(rule))
            .toList());
    findings.put(
        "Rooms that may overflow",
        report.overflows().stream().map(Report.Overflow::message).toList());
    findings.put(
        "Talks that fit their session worst",
        misfits(result).stream().map(Misfit::message).toList());
    return findings;
  }

  /** When both talks are under way, such as "Thu 20 May 09:30". */
  public String when(Report.Clash clash) {
    return Stream.of(clash.first(), clash.second())
        .flatMap(talk -> timetable.event(talk).stream())
        .max(Comparator.comparingInt(timetable.events()::indexOf))
        .map(Event::opening)
        .orElse(clash.slot());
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
  public List<Unplaced> leftOut() {
    return result.unscheduled().stream()
        .sorted(Comparator.comparing(this::demand).reversed().thenComparing(this::isWithdrawn))
        .map(
            id ->
                new Unplaced(
                    talk(id),
                    isWithdrawn(id)
                        ? "withdrawn"
                        : hasVotes() ? "total score " + Words.number(demand(id)) : "no place"))
        .toList();
  }

  /** A program made for the voters alone does not try to group its talks. */
  public static List<Misfit> misfits(Result result) {
    return result.aim().equals(Optional.of(Aim.VOTERS)) ? List.of() : result.misfits();
  }

  public List<String> violations() {
    return result.violations().stream().map(Violation::message).toList();
  }

  public Talk talk(String id) {
    return timetable.conference().talks().get(timetable.conference().talkIndex(id).orElseThrow());
  }

  private Headline share(String label, BigDecimal amount) {
    return new Headline(label, amount, Words.percent(amount, report.wishes()));
  }

  private BigDecimal demand(String id) {
    return report.demand().getOrDefault(id, BigDecimal.ZERO);
  }

  private boolean isWithdrawn(String id) {
    return timetable.conference().isWithdrawn(timetable.conference().talkIndex(id).orElseThrow());
  }
}
