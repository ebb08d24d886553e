package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.cli.Fixtures.EXAMPLE;
import static org.slotwise.cli.Fixtures.VOTES;
import static org.slotwise.cli.Fixtures.write;
import static org.slotwise.cli.Run.slotwise;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveTest {
  @TempDir Path folder;
  private Path small;

  @BeforeEach
  void writeInput() throws IOException {
    small = Fixtures.smallConference(folder.resolve("small"));
  }

  @Test
  void jsonFollowsTheContract() throws IOException {
    Path rules = write(folder.resolve("r.csv"), "rule,subject,target\npin,a,1\nroom,a,2\n");
    Run run = slotwise("solve", small, "--rules", rules, "--method=anneal", "--json").exits(0);

    assertThat(run.json().get("program")).hasSize(4);
    assertThat(run.out())
        .startsWith(
            "{\"status\":\"optimal\",\"method\":\"anneal\",\"value\":6,\"bound\":6,\"hops\":0,")
        .contains("{\"slot\":\"1\",\"room\":\"2\",\"talk\":\"a\"}")
        .contains("\"unscheduled\":[],\"violations\":[],\"conflict\":[],\"moved\":[]");
  }

  @Test
  void readsStandardInputAndKeepsDecimalsExact() throws IOException {
    String votes = "attendee,talk,score\nann,a,0.1\nbob,a,0.2\nbob,b,0.000001\n";
    Run run = Run.piped(votes, "solve", "-", "--slots=1", "--rooms=1", "--json").exits(0);

    assertThat(run.out()).contains("\"value\":0.3,", "\"unscheduled\":[\"b\"]");
  }

  @Test
  void writesEveryOutputWhereverItsOptionStands() {
    Path first = folder.resolve("a.csv");
    Path second = folder.resolve("b.md");
    Path each = folder.resolve("each");
    slotwise("solve", "--out", first, small, "--itineraries", each, "--seed=1", "--out", second)
        .exits(0);

    assertThat(first).content().contains("slot,room,talk");
    assertThat(second).isNotEmptyFile();
    assertThat(each).isDirectoryContaining("glob:**ann*.html");
  }

  @Test
  void scoresReplaceRanks() throws IOException {
    String votes = "attendee,talk,rank\nann,a,1\nann,b,2\nann,c,3\n";
    Run run = Run.piped(votes, "solve", "-", "--slots=3", "--rooms=1", "--scores=7,3", "--json");

    assertThat(run.exits(0).json().get("value").asInt()).isEqualTo(10);
  }

  @Test
  void summarySpeaksOfThoseWhoVoted() {
    assertThat(slotwise("solve", small).exits(0).prose())
        .contains("for the 2 attendees who voted", "Wishes served 6 of 6", "A random program");
  }

  @Test
  void sameBytesOnAnyNumberOfThreads() {
    Run one = slotwise("solve", EXAMPLE, "--seed=3", "--threads=1").exits(0);
    Run four = slotwise("solve", EXAMPLE, "--seed=3", "--threads=4").exits(0);

    assertThat(one.out()).contains("Thursday 20 May 2027", "09:30-10:10").isEqualTo(four.out());
  }

  @Test
  void conflictNamesFileAndLine() throws IOException {
    Path rules =
        write(folder.resolve("r.csv"), "rule,subject,target\npin,a,1\npin,b,1\napart,a,b\n");
    JsonNode result = slotwise("solve", small, "--rules", rules, "--json").exits(1).json();

    assertThat(result.get("status").asText()).isEqualTo("infeasible");
    assertThat(result.get("conflict").findValuesAsText("line")).contains("2", "3", "4");
    assertThat(result.get("conflict").findValuesAsText("file")).contains(rules.toString());
    assertThat(slotwise("solve", small, "--rules", rules).exits(1).prose())
        .contains("No valid program exists", "r.csv, line 4");
  }

  @Test
  void repairListsWhatMoved() throws IOException {
    Path old = write(folder.resolve("old.csv"), "slot,room,talk\n1,1,a\n1,2,c\n2,1,b\n2,2,d\n");
    Path rules = write(folder.resolve("r.csv"), "rule,subject,target\nunavailable,a,1\n");
    JsonNode result =
        slotwise("solve", small, "--from", old, "--rules", rules, "--json").exits(0).json();

    assertThat(result.get("moved")).extracting(JsonNode::asText).containsOnly("a", "b");
    assertThat(slotwise("solve", small, "--from", old, "--rules", rules).prose())
        .contains("a: from Slot 1, Room 1 to Slot 2");
  }

  @Test
  void warnsOfOverflowInEitherForm() throws IOException {
    write(small.resolve("rooms.csv"), "id,capacity\nHall,30\nDen,10\n");
    Run json = slotwise("solve", small, "--attendance=100", "--json").exits(0);

    assertThat(json.err()).contains("overflow");
    assertThat(json.json().get("warnings")).hasSize(4);
    assertThat(slotwise("solve", small, "--attendance=100").out()).contains("may overflow");
  }

  @Test
  void equalWeightingScalesBallots() throws IOException {
    String votes = "attendee,talk,score\nann,a,9\nbob,b,1\ncat,b,2\n";
    Run run =
        Run.piped(votes, "solve", "-", "--slots=1", "--rooms=1", "--weighting=equal", "--json");
    JsonNode result = run.exits(0).json();

    assertThat(run.err()).contains("6 decimals", "weighted");
    assertThat(result.get("value").asInt()).isEqualTo(8);
    assertThat(result.get("program").findValuesAsText("talk")).containsExactly("b");
  }

  @Test
  void controlCharactersNeverReachTheTerminal() throws IOException {
    String id = "x\u001b[2J\u009b\u202e\u00e9";
    write(small.resolve("votes.csv"), VOTES.replace(",a,", "," + id + ","));
    write(small.resolve("talks.csv"), "id,title\n" + id + ",\"One\nTwo\u0007\"\nb,B\nc,C\nd,D\n");
    Run text = slotwise("solve", small).exits(0);
    Run json = slotwise("solve", small, "--json").exits(0);
    Run error = slotwise("solve", small, "--method", id).exits(2);

    assertThat(text.out() + json.out() + error.err())
        .doesNotContain("\u001b", "\u009b", "\u202e", "\u0007");
    assertThat(text.out()).contains("One Two", "\u00e9");
    assertThat(json.json().get("program").findValuesAsText("talk")).contains(id);
  }

  @ParameterizedTest
  @CsvSource({"3,''", "40,''", "3,A rather long title for talk", "12,A rather long title for talk"})
  void timetableShowsEveryTalkWithinThePage(int rooms, String title) throws IOException {
    var ids = IntStream.range(100, 100 + 2 * rooms).mapToObj(i -> "t" + i).toList();
    Path talks =
        write(
            folder.resolve("t.csv"),
            ids.stream()
                .map(id -> id + "," + title + "\n")
                .collect(Collectors.joining("", "id,title\n", "")));
    String votes = "attendee,talk\nann,t100\n";
    String out =
        Run.piped(votes, "solve", "-", "--slots=2", "--rooms=" + rooms, "--talks", talks)
            .exits(0)
            .out();

    assertThat(out.substring(0, out.indexOf("Summary"))).contains(ids);
    assertThat(out.lines()).allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
  }
}
