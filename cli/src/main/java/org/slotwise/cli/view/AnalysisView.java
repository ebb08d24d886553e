package org.slotwise.cli.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.slotwise.cli.terminal.AlignedTable;
import org.slotwise.cli.terminal.Page;
import org.slotwise.formats.InputColumn;
import org.slotwise.model.Conference;
import org.slotwise.result.Analysis;
import org.slotwise.text.Words;

/** The result of {@code analyze}. */
public final class AnalysisView {
  private static final int MOST_IDS = 40;
  private static final int MOST_BARS = 12;
  private static final int BAR_WIDTH = 40;

  private AnalysisView() {}

  /** For people. */
  public static void print(Conference conference, Analysis analysis, Page page) {
    if (analysis.votes() == 0) {
      page.section("There are no votes to describe.");
      return;
    }
    page.section("The ballots:");
    page.table(
        new AlignedTable()
            .row("Attendees", Integer.toString(analysis.attendees()))
            .row("Talks", Integer.toString(analysis.talks()))
            .row("Votes", Long.toString(analysis.votes()))
            .row("Different ballots", Integer.toString(analysis.distinctBallots())));
    page.section("Ballot lengths:");
    page.table(histogram(analysis.ballotLengths()));
    List<String> unwanted =
        analysis.talksWithoutVotes().stream().map(id -> Words.talk(conference, id)).toList();
    page.section(
        unwanted.isEmpty()
            ? "Every talk has votes."
            : "Talks with no votes (" + unwanted.size() + "): " + Words.some(unwanted, MOST_IDS));
    printPairs(conference, analysis.wantedTogether(), page);
    page.section(
        structure("Single-peaked", analysis.whyNotSinglePeaked(), "The axis", analysis.axis()));
    page.section(
        structure(
            "Single-crossing",
            analysis.whyNotSingleCrossing(),
            "The order of attendees",
            analysis.attendeeOrder()));
  }

  private static AlignedTable histogram(SortedMap<Integer, Integer> lengths) {
    int shortest = lengths.firstKey();
    int step = (lengths.lastKey() - shortest) / MOST_BARS + 1;
    var bars = new TreeMap<Integer, Integer>();
    lengths.forEach(
        (length, n) -> bars.merge(length - (length - shortest) % step, n, Integer::sum));
    int tallest = bars.values().stream().reduce(1, Math::max);
    var table = new AlignedTable().row("Votes", "Attendees").rule();
    bars.forEach(
        (from, attendees) ->
            table.row(
                step == 1 ? from.toString() : from + "-" + (from + step - 1),
                attendees.toString(),
                "#".repeat((int) Math.ceil((double) BAR_WIDTH * attendees / tallest))));
    return table;
  }

  private static void printPairs(Conference conference, List<Analysis.Pair> pairs, Page page) {
    if (pairs.isEmpty()) {
      return;
    }
    var table = new AlignedTable().row("Talk", "Talk", "Want both", "At stake").rule();
    for (Analysis.Pair pair : pairs) {
      table.row(
          Words.talk(conference, pair.first()),
          Words.talk(conference, pair.second()),
          Integer.toString(pair.attendees()),
          Words.plain(pair.loss()));
    }
    page.section("Most wanted together, with the wishes at stake if they share a slot:");
    page.table(table);
  }

  private static String structure(
      String name, Optional<Analysis.Witness> whyNot, String orderName, List<String> order) {
    return whyNot
        .map(witness -> name + ": no. " + witness.message())
        .orElseGet(() -> name + ": yes. " + orderName + ": " + Words.some(order, MOST_IDS));
  }

  /** For scripts. An order that does not exist is empty. */
  public static JsonObject json(Analysis analysis, List<InputColumn> columns) {
    var lengths = new JsonObject();
    for (Map.Entry<Integer, Integer> length : analysis.ballotLengths().entrySet()) {
      lengths.put(length.getKey().toString(), length.getValue());
    }
    return new JsonObject()
        .put("attendees", analysis.attendees())
        .put("talks", analysis.talks())
        .put("votes", analysis.votes())
        .put("distinctBallots", analysis.distinctBallots())
        .put("ballotLengths", lengths)
        .put("talksWithoutVotes", analysis.talksWithoutVotes())
        .put("wantedTogether", analysis.wantedTogether().stream().map(AnalysisView::json).toList())
        .put("singlePeaked", analysis.singlePeaked())
        .put("axis", analysis.axis())
        .put("whyNotSinglePeaked", analysis.whyNotSinglePeaked().map(AnalysisView::json))
        .put("singleCrossing", analysis.singleCrossing())
        .put("attendeeOrder", analysis.attendeeOrder())
        .put("whyNotSingleCrossing", analysis.whyNotSingleCrossing().map(AnalysisView::json))
        .put("columns", ColumnsView.json(columns));
  }

  private static JsonObject json(Analysis.Pair pair) {
    return new JsonObject()
        .put("talks", List.of(pair.first(), pair.second()))
        .put("attendees", pair.attendees())
        .put("loss", pair.loss());
  }

  private static JsonObject json(Analysis.Witness witness) {
    return new JsonObject()
        .put("message", witness.message())
        .put("attendees", witness.attendees())
        .put("talks", witness.talks());
  }
}
