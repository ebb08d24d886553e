package org.slotwise.web.internal.board;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slotwise.Slotwise;
import org.slotwise.model.Talk;
import org.slotwise.result.Report;
import org.slotwise.result.Violation;
import org.slotwise.text.Words;
import org.slotwise.timetable.Session;
import org.slotwise.timetable.Timetable;
import org.slotwise.timetable.Tracks;
import org.slotwise.web.internal.planning.Plan;
import org.slotwise.web.internal.planning.Plans;
import org.slotwise.web.internal.view.Phrases;

/** One plan as the board shows it: its days, what each card says, and the tray. */
public final class BoardView {
  /**
   * A talk on the board or in the tray.
   *
   * @param note its expected audience, or in the tray its total score; empty if that is not known
   * @param crowded whether that audience is more than its room seats
   * @param faults the hard rules that it breaks
   * @param costs the soft ones
   */
  public record Card(
      Talk talk,
      String style,
      String note,
      boolean crowded,
      boolean pinned,
      List<Violation> faults,
      List<Violation> costs) {
    /** What a search looks through, and what shows under the pointer. */
    public String tip() {
      return Stream.of(Stream.of(talk.title()), talk.speakers().stream(), talk.track().stream())
          .flatMap(part -> part)
          .map(Phrases::isolated)
          .collect(joining(" · "));
    }
  }

  private final Plan plan;
  private final Plans.Standing standing;
  private final Report report;
  private final Timetable timetable;
  private final List<Sheet> sheets;
  private final Tracks tracks;
  private final Set<String> pins;
  private final Set<String> crowded;
  private final Map<String, List<Violation>> faults;
  private final Map<String, List<Violation>> costs;

  public BoardView(Plan plan, Plans.Standing standing) {
    this.plan = plan;
    this.standing = standing;
    report = Slotwise.report(plan.conference(), plan.program());
    timetable = plan.timetable();
    sheets = timetable.days().stream().map(day -> SheetLayout.of(timetable, day)).toList();
    tracks = plan.outline().tracks();
    pins = plan.pins().keySet();
    crowded = report.overflows().stream().map(Report.Overflow::talk).collect(toSet());
    faults = byTalk(plan.draft().exists() ? standing.result().violations() : List.of());
    costs = byTalk(standing.result().broken());
  }

  private Map<String, List<Violation>> byTalk(List<? extends Violation> broken) {
    Map<String, List<Violation>> reasons = new HashMap<>();
    for (Violation violation : broken) {
      violation
          .talks()
          .forEach(
              talk -> reasons.computeIfAbsent(talk, unused -> new ArrayList<>()).add(violation));
    }
    return reasons;
  }

  public Plan plan() {
    return plan;
  }

  public Plans.Standing standing() {
    return standing;
  }

  public Report report() {
    return report;
  }

  public Timetable timetable() {
    return timetable;
  }

  public List<Sheet> sheets() {
    return sheets;
  }

  public boolean hasVotes() {
    return report.voters() > 0;
  }

  /** The median length of what is drawn, which the page makes tall enough to read. */
  public long usualMinutes() {
    long[] lengths =
        sheets.stream()
            .flatMap(Sheet::places)
            .filter(place -> place.event().isPresent() || !timetable.clock().hasFreeStarts())
            .mapToLong(place -> place.stretch().minutes())
            .sorted()
            .toArray();
    return lengths.length == 0 ? SheetLayout.UNTIMED_MINUTES : lengths[lengths.length / 2];
  }

  /** The session that holds the talk. */
  public Optional<Session> sessionOf(String talk) {
    return timetable.days().stream()
        .flatMap(day -> day.sessions().stream())
        .filter(
            session -> session.events().stream().anyMatch(event -> event.talk().id().equals(talk)))
        .findFirst();
  }

  public Card card(Talk talk) {
    String note;
    if (timetable.event(talk.id()).isPresent()) {
      long audience = Math.round(report.audiences().getOrDefault(talk.id(), 0.0));
      note = audience > 0 || hasVotes() ? Words.number(audience) + " expected" : "";
    } else {
      note =
          hasVotes()
              ? "Total score " + Words.number(demand(talk))
              : talk.minutes().stream().mapToObj(minutes -> minutes + " min").findAny().orElse("");
    }
    return new Card(
        talk,
        Phrases.style(tracks, talk),
        note,
        crowded.contains(talk.id()),
        pins.contains(talk.id()),
        faults.getOrDefault(talk.id(), List.of()),
        costs.getOrDefault(talk.id(), List.of()));
  }

  /** The first rule that a card breaks, in a few words. */
  public String fault(Card card) {
    return card.faults().isEmpty()
        ? ""
        : Reasons.brief(plan.outline(), card.faults().get(0), card.talk().id());
  }

  /** Every rule that a talk breaks, the hard ones first. */
  public List<String> reasons(Talk talk) {
    Card card = card(talk);
    return Stream.concat(card.faults().stream(), card.costs().stream())
        .map(rule -> Reasons.about(plan.outline(), rule, talk.id()))
        .toList();
  }

  /** The talks that have no place, the most wanted first. */
  public List<Card> tray() {
    return plan.outline().offeredTalks().stream()
        .filter(talk -> timetable.event(talk.id()).isEmpty())
        .sorted(Comparator.comparing(this::demand).reversed())
        .map(this::card)
        .toList();
  }

  private BigDecimal demand(Talk talk) {
    return report.demand().getOrDefault(talk.id(), BigDecimal.ZERO);
  }
}
