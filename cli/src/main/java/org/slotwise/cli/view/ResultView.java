package org.slotwise.cli.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.slotwise.Slotwise;
import org.slotwise.cli.terminal.AlignedTable;
import org.slotwise.cli.terminal.Page;
import org.slotwise.model.Conference;
import org.slotwise.result.PercentileReport;
import org.slotwise.result.Report;
import org.slotwise.result.Result;
import org.slotwise.result.Violation;
import org.slotwise.summary.Summary;
import org.slotwise.text.Words;
import org.slotwise.timetable.Change;
import org.slotwise.timetable.Timetable;

/** The result of {@code solve} or {@code check} for people. The verdict comes last, in view. */
public final class ResultView {
  private static final int MOST_LEFT_OUT = 30;
  private static final int MOST_FINDINGS = 10;
  private static final int MOST_CLASHES = 5;
  private static final int MOST_VOTERS = 3;

  private final Conference conference;
  private final Result result;
  private final Page page;

  /** Prepares to print one result. */
  public ResultView(Conference conference, Result result, Page page) {
    this.conference = conference;
    this.result = result;
    this.page = page;
  }

  /** Takes the changes of a repair. */
  public void print(Optional<List<Change>> changes) {
    switch (result.status()) {
      case OPTIMAL, FEASIBLE -> printProgram(changes);
      case INVALID -> {
        page.list("The program is not valid:", lines(result.violations()));
        if (conference.ballots().size() > 0) {
          page.section("As it stands, its value is " + Words.plain(result.value()) + ".");
        }
      }
      case INFEASIBLE -> {
        page.section("No valid program exists.");
        page.list("These cannot all hold:", lines(result.conflict()));
      }
      case UNKNOWN ->
          page.section(
              "No valid program was found, though one may exist. Maybe allow more with --time, or"
                  + " relax some rules.");
    }
  }

  private void printProgram(Optional<List<Change>> changes) {
    Report report = Slotwise.report(conference, result.program());
    var summary = new Summary(Timetable.of(conference, result), result, report);
    TimetableText.print(summary, page);
    printLeftOut();
    changes.ifPresent(this::printChanges);
    page.list(
        "Worst remaining clashes:",
        summary.clashes(talk -> Words.talk(conference, talk.id())).stream()
            .limit(MOST_CLASHES)
            .toList());
    page.list(
        "Served worst:",
        report.worstServed().stream().limit(MOST_VOTERS).map(ResultView::voter).toList());
    summary.findings().forEach(this::printFindings);
    result.percentile().ifPresent(this::printPercentiles);
    printSummary(summary);
  }

  private void printFindings(String heading, List<String> items) {
    page.list(heading + ":", items.stream().limit(MOST_FINDINGS).toList());
    if (items.size() > MOST_FINDINGS) {
      page.paragraph(
          "And %s more, which --json and --out list.".formatted(items.size() - MOST_FINDINGS));
    }
  }

  private void printChanges(List<Change> changes) {
    if (result.moved().isEmpty()) {
      page.section("No talk of the published program has moved to another slot.");
    }
    for (Change.Kind kind : Change.Kind.values()) {
      page.list(
          kind.label() + ":",
          changes.stream()
              .filter(change -> change.kind() == kind)
              .map(change -> Words.talk(conference, change.talk().id()) + ": " + change.places())
              .toList());
    }
    if (!result.speakersToTell().isEmpty()) {
      page.section("Speakers to tell: " + String.join(", ", result.speakersToTell()));
    }
  }

  private void printSummary(Summary summary) {
    if (summary.hasVotes()) {
      page.section("Summary, for " + summary.voters() + ":");
      var table = new AlignedTable();
      for (Summary.Headline figure : summary.figures()) {
        String whole =
            figure.share().isEmpty() ? "" : " of " + Words.plain(summary.report().wishes());
        table.row(figure.label(), Words.plain(figure.amount()) + whole, figure.share());
      }
      page.table(table);
    }
    page.section((summary.hasVotes() ? "" : "Summary: ") + summary.verdict());
    if (result.method().isEmpty()) {
      return;
    }
    if (summary.hasVotes()) {
      page.paragraph(("Method: " + result.method().get() + ". " + result.reason()).strip());
    }
    if (summary.hasVotes() && result.terms().size() > 1) {
      var terms = new StringJoiner(", ", "The search weighed: ", ".");
      result.terms().forEach((name, amount) -> terms.add(name + " " + rounded(amount)));
      page.paragraph(terms.toString());
    }
    summary.caveats().forEach(page::paragraph);
    if (summary.hasVotes() && result.forecast().isEmpty()) {
      page.paragraph("--forecast estimates how those who did not vote will fare.");
    }
  }

  /** To two decimals, since a prediction's further ones mean nothing. JSON has them all. */
  private static String rounded(BigDecimal amount) {
    boolean small = amount.abs().compareTo(BigDecimal.ONE) < 0;
    return Words.plain(small ? amount : amount.setScale(2, RoundingMode.HALF_UP));
  }

  private void printLeftOut() {
    List<String> talks =
        result.unscheduled().stream().map(id -> Words.talk(conference, id)).toList();
    String heading = "Left out (" + talks.size() + "):";
    if (talks.size() <= MOST_LEFT_OUT && !talks.equals(result.unscheduled())) {
      page.list(heading, talks);
    } else if (!talks.isEmpty()) {
      page.section(heading + " " + String.join(", ", result.unscheduled()));
    }
  }

  private void printPercentiles(PercentileReport report) {
    List<List<String>> windows = report.windows();
    page.list(
        "Windows selected:",
        IntStream.range(0, windows.size())
            .mapToObj(i -> "Percentile " + (i + 1) + ": " + String.join(", ", windows.get(i)))
            .toList());
    page.section(report.guarantee());
    page.paragraph(
        "This program reaches " + Words.percent(report.reachedRatio()) + " of the optimum.");
  }

  private static String voter(Report.Voter voter) {
    return "Attendee %s gets %s of a possible %s"
        .formatted(voter.attendee(), Words.plain(voter.served()), Words.plain(voter.possible()));
  }

  private static List<String> lines(List<Violation> violations) {
    return violations.stream().map(Words::violation).toList();
  }
}
