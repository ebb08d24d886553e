package org.slotwise.cli.view;

import java.math.BigDecimal;
import org.slotwise.cli.terminal.AlignedTable;
import org.slotwise.cli.terminal.Page;
import org.slotwise.result.Forecast;
import org.slotwise.result.Report;
import org.slotwise.result.Result;
import org.slotwise.result.Status;

/** The headline figures of a valid program, and what is proven about them. */
final class Summary {
  private Summary() {}

  static void print(Result result, Report report, Page page) {
    if (report.voters() == 0) {
      page.section("Summary: the program breaks no rule. There are no votes to score it by.");
      return;
    }
    page.section(
        "Summary, for the "
            + Words.count(BigDecimal.valueOf(report.voters()), "attendee")
            + " who voted:");
    page.table(figures(result, report));
    page.section(verdict(result));
    result
        .method()
        .ifPresent(
            method -> page.paragraph(("Method: " + method + ". " + result.reason()).strip()));
    if (result.forecast().isPresent()) {
      printForecast(result.forecast().get(), page);
    } else if (result.method().isPresent()) {
      page.paragraph(
          "Those who did not vote are likely to fare worse; --forecast estimates how much.");
    }
  }

  private static AlignedTable figures(Result result, Report report) {
    BigDecimal wishes = report.wishes();
    return new AlignedTable()
        .row(
            "Wishes served",
            Words.number(result.value()) + " of " + Words.number(wishes),
            Words.percent(result.value(), wishes))
        .row(
            "Most that could be",
            Words.number(result.bound()),
            Words.percent(result.bound(), wishes))
        .row(
            "A random program",
            "about " + Words.about(report.randomValue()),
            Words.percent(BigDecimal.valueOf(report.randomValue()), wishes))
        .row("Wishes missed", Words.number(report.missed()))
        .row("Hops between rooms", Words.number(result.hops()));
  }

  private static String verdict(Result result) {
    return result.status() == Status.OPTIMAL
        ? "Optimal: it is proven that no valid program serves more."
        : "Valid, and proven to be at most %s short of the best possible."
            .formatted(Words.gap(result.value(), result.bound()));
  }

  private static void printForecast(Forecast forecast, Page page) {
    page.section("Forecast of the share of wishes missed:");
    page.table(
        new AlignedTable()
            .row("Those who voted", Words.percent(forecast.voters()))
            .row("Those who did not", Words.percent(forecast.others()))
            .row("Anyone, under a random program", Words.percent(forecast.random())));
  }
}
