package org.slotwise.formats.internal.write;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.slotwise.Slotwise;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;
import org.slotwise.result.Report;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.result.Violation;

/** What the page, the Markdown and the workbook say about a result, in words. Names no attendee. */
public final class Summary {
  /** A headline figure, what it counts, and the numbers behind it. */
  public record Figure(String value, String label, String detail) {}

  /** Two titles that run side by side. */
  public record Clash(String first, String second, String when, String voters) {}

  /** A talk that has no place. */
  public record LeftOut(String title, String speakers, String note) {}

  private final Days days;
  private final Conference conference;
  private final Result result;
  private final Report report;

  Summary(Days days, Result result) {
    this.days = days;
    this.result = result;
    conference = days.conference();
    report = Slotwise.report(conference, result.program());
  }

  Result result() {
    return result;
  }

  Report report() {
    return report;
  }

  /** Without votes there is nothing to say about how well a program serves. */
  public boolean hasVotes() {
    return report.voters() > 0;
  }

  public List<Figure> figures() {
    if (!hasVotes()) {
      return List.of();
    }
    var figures = new ArrayList<Figure>();
    figures.add(
        new Figure(
            Words.percent(result.value(), report.wishes()),
            "of wishes served",
            "%s of %s. A random program would serve %s."
                .formatted(
                    Words.number(result.value()),
                    Words.number(report.wishes()),
                    Words.percent(random(), report.wishes()))));
    figures.add(standing());
    var bands = report.distribution();
    var voters = bands.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    var content = bands.get(bands.size() - 1);
    figures.add(
        new Figure(
            Words.percent(content, voters),
            "of voters get their ideal program",
            "For %s of %s, no other program would be better."
                .formatted(Words.number(content), Words.number(voters))));
    if (conference.blocks().size() < conference.slots().size()) {
      figures.add(
          new Figure(
              Words.number(result.hops().divide(voters, 1, RoundingMode.HALF_UP)),
              "hops per voter",
              "%s of room between back-to-back talks."
                  .formatted(Words.count(result.hops(), "change"))));
    }
    return figures;
  }

  /** Keeps the voters' figures from being taken for everyone's. */
  public String caveat() {
    String others =
        result
            .forecast()
            .map(
                forecast ->
                    "Others can expect to miss about %s%% of their wishes, against %s%% under a random program."
                        .formatted(
                            Math.round(100 * forecast.others()),
                            Math.round(100 * forecast.random())))
            .orElse("A program fitted to their votes usually serves others less well.");
    return "These figures are for the %s who voted. %s"
        .formatted(Words.count(report.voters(), "attendee"), others);
  }

  public List<Clash> clashes() {
    return report.clashes().stream().map(this::describe).toList();
  }

  /** The most wanted first, and withdrawn talks last. */
  public List<LeftOut> leftOut() {

    return result.unscheduled().stream()
        .sorted(Comparator.comparing(this::demand).reversed().thenComparing(this::isWithdrawn))
        .map(
            id ->
                new LeftOut(
                    Words.title(talk(id)),
                    String.join(", ", talk(id).speakers()),
                    isWithdrawn(id) ? "withdrawn" : "total score " + Words.number(demand(id))))
        .toList();
  }

  public List<String> brokenRules() {
    return result.violations().stream().map(Violation::message).toList();
  }

  public List<String> overflows() {
    return report.overflows().stream()
        .map(
            over ->
                "“%s” may draw about %s people, and %s seats %s."
                    .formatted(
                        Words.title(talk(over.talk())),
                        over.audience(),
                        Words.named("Room", over.room()),
                        over.capacity()))
        .toList();
  }

  /** Rounded like the value that it stands beside. */
  BigDecimal random() {
    int decimals =
        result.value().stripTrailingZeros().scale() > 0 || report.randomValue() < 100 ? 2 : 0;
    return BigDecimal.valueOf(report.randomValue())
        .setScale(decimals, RoundingMode.HALF_UP)
        .min(report.wishes());
  }

  private Figure standing() {
    String bound = "No valid program serves more than %s.".formatted(Words.number(result.bound()));
    if (result.status() == Status.OPTIMAL) {
      return new Figure("Optimal", "and proven so", bound);
    }
    if (result.status() == Status.INVALID) {
      return new Figure(
          "Invalid", "with " + Words.count(brokenRules().size(), "broken rule"), bound);
    }
    var gap =
        Words.percent(result.bound().subtract(result.value()), result.bound(), 2, RoundingMode.UP);
    return new Figure("Within " + Words.number(gap) + "%", "of the best possible", bound);
  }

  private Clash describe(Report.Clash clash) {
    int slot = conference.slotIndex(clash.slot()).orElseThrow();
    String day = days.all().size() > 1 ? days.heading(days.of(slot)) + ", " : "";
    return new Clash(
        Words.title(talk(clash.first())),
        Words.title(talk(clash.second())),
        day + days.label(slot),
        Words.number(clash.voters()));
  }

  private BigDecimal demand(String id) {
    return report.demand().getOrDefault(id, BigDecimal.ZERO);
  }

  private Talk talk(String id) {
    return conference.talks().get(conference.talkIndex(id).orElseThrow());
  }

  private boolean isWithdrawn(String talk) {
    return conference.isWithdrawn(conference.talkIndex(talk).orElseThrow());
  }
}
