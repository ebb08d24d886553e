package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.count;
import static org.slotwise.text.Words.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.slotwise.formats.internal.read.table.CsvTable;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.table.Table;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Limit;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.formats.internal.read.text.TextFile;

/** Reads a participatory budget from Pabulib. Projects are the talks, and costs play no part. */
public final class PabulibVotes {
  private static final Set<String> SECTIONS = Set.of("META", "PROJECTS", "VOTES");
  private static final Set<String> TYPES =
      Set.of("approval", "choose-1", "ordinal", "cumulative", "scoring");

  private final Table table;
  private final TalkIndex talks;
  private final Marks marks;
  private final BallotCollector box;
  private final Map<String, String> meta = new HashMap<>();
  private final Set<String> projects = new LinkedHashSet<>();
  private String section = "";
  private List<String> columns = List.of();

  private PabulibVotes(Table table, TalkIndex talks, Reading reading) {
    this.table = table;
    this.talks = talks;
    this.marks = new Marks(table, reading);
    this.box = new BallotCollector(table.name(), talks, reading);
  }

  public static boolean recognises(TextFile file, String start) {
    return file.extension().equals("pb")
        || (start.startsWith("META") && start.contains("key;value"));
  }

  public static Votes read(TextFile file, TalkIndex talks, Reading reading) {
    var votes = new PabulibVotes(new CsvTable(file, ';'), talks, reading);
    votes.table.scan(votes::take);
    if (!votes.section.equals("VOTES")) {
      throw Faults.in(
          file.name(), "The Pabulib file does not end in a VOTES section.", "it was cut short.");
    }
    String declared = votes.meta.getOrDefault("num_votes", "");
    if (Text.isDigits(declared) && declared.length() < 18) {
      votes.box.expectVoters(Long.parseLong(declared));
    }
    return votes.box.close("Pabulib", votes.marks.scale(Marks.Meaning.SCORES, votes.box.ballots()));
  }

  private boolean take(Row row) {
    if (row.width() == 1 && SECTIONS.contains(row.get(0).toUpperCase(Locale.ROOT))) {
      section = row.get(0).toUpperCase(Locale.ROOT);
      columns = List.of();
    } else if (columns.isEmpty()) {
      columns = row.cells().stream().map(Text::folded).toList();
    } else if (section.equals("PROJECTS")) {
      addProject(row);
    } else if (section.equals("VOTES")) {
      addBallot(row);
    } else {
      meta.put(Text.folded(row.get(0)), row.get(1));
      Limit.ROWS.check(meta.size(), table.name());
    }
    return true;
  }

  private void addProject(Row row) {
    String id = cell(row, "project_id");
    projects.add(id);
    Limit.TALKS.check(projects.size(), table.name());
    if (!talks.hasTable()) {
      talks.entitle(talks.indexOf(id, table.name(), row.line()), row.get(columns.indexOf("name")));
    }
  }

  private void addBallot(Row row) {
    String type = Text.folded(meta.getOrDefault("vote_type", ""));
    if (!TYPES.contains(type)) {
      throw Faults.in(
          table.name(),
          "The vote_type %s is not known.".formatted(quote(type)),
          "set it to approval, choose-1, ordinal, cumulative or scoring.");
    }
    var ballot = new RawBallot(cell(row, "voter_id"), row.line());
    List<String> voted = Text.split(cell(row, "vote"), ",");
    for (String project : voted) {
      if (!projects.contains(project)) {
        throw Faults.at(
            table.source(row),
            "A vote names %s, which is not under PROJECTS.".formatted(quote(project)),
            "add the project, or correct the vote.");
      }
    }
    if (type.equals("cumulative") || type.equals("scoring")) {
      addPoints(
          ballot, voted, row, type.equals("scoring") ? meta.getOrDefault("default_score", "") : "");
    } else {
      box.markAll(ballot, voted, type.equals("ordinal"), marks);
    }
    box.cast(ballot);
  }

  private void addPoints(RawBallot ballot, List<String> voted, Row row, String otherwise) {
    List<String> points = Text.split(cell(row, "points"), ",");
    if (points.size() != voted.size()) {
      throw Faults.at(
          table.source(row),
          "This ballot has %s but %s."
              .formatted(count(voted.size(), "project"), count(points.size(), "score")),
          "give one number of points for each project.");
    }
    for (int i = 0; i < voted.size(); i++) {
      box.mark(ballot, voted.get(i), marks.read(points.get(i), row.line()));
    }
    long unlisted = marks.read(otherwise, row.line());
    if (unlisted != Marks.NOTHING) {
      var listed = new HashSet<>(voted);
      projects.stream()
          .filter(id -> !listed.contains(id))
          .forEach(id -> box.mark(ballot, id, unlisted));
    }
  }

  private String cell(Row row, String column) {
    if (!columns.contains(column)) {
      throw Faults.at(
          table.source(row),
          "The %s section has no column %s.".formatted(section, column),
          "add it to the section's header.");
    }
    return row.get(columns.indexOf(column));
  }
}
