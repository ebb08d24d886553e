package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.cli.Fixtures.VOTES;
import static org.slotwise.cli.Fixtures.write;
import static org.slotwise.cli.Run.slotwise;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  @TempDir Path folder;

  private Run solve(String votes, String... options) throws IOException {
    var args = new ArrayList<Object>(List.of("solve", write(folder.resolve("v.csv"), votes)));
    args.addAll(List.of(options));
    return slotwise(args.toArray());
  }

  @Test
  void missingFile() {
    slotwise("solve", folder.resolve("nothing.csv")).isRefused("nothing.csv");
  }

  @Test
  void emptyFile() throws IOException {
    solve("", "--slots=2", "--rooms=2").isRefused("v.csv", "empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"cat,a,-1|-1", "cat,a,lots|lots", "ann,a,1|ann"})
  void faultyVote(String row, String cause) throws IOException {
    solve(VOTES + row + "\n", "--slots=2", "--rooms=2").isRefused("v.csv", "line 6", cause);
  }

  @Test
  void unknownTalkSuggestsTheNearest() throws IOException {
    Path talks = write(folder.resolve("t.csv"), "id\nkeynote\nworkshop\n");
    solve(
            "attendee,talk\nann,keynoet\nann,workshop\n",
            "--slots=1",
            "--rooms=2",
            "--talks=" + talks)
        .isRefused("keynoet", "keynote", "--ignore-unknown");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--slots 0 --rooms 2|--slots 0",
        "--slots 2 --rooms 0|--rooms 0",
        "--slots -1 --rooms 2|--slots -1",
        "--slots 2.5 --rooms 2|--slots 2.5",
        "--slots 99999999999 --rooms 2|--slots 99999999999",
        "--json|grid"
      })
  void impossibleGrid(String options, String cause) throws IOException {
    solve(VOTES, options.split(" ", -1)).isRefused(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--time 0|--time 0",
        "--time soon|\"soon\" is not a number",
        "--time 1e999999999|is not a number",
        "--threads 0|0 threads",
        "--seed x|\"x\" is not a whole number",
        "--seed 1 --seed 2|--seed is given twice",
        "--scores 2,1 --scores 3|--scores is given twice",
        "--itinerary-format ics|--itineraries",
        "--hop-cost -1|hop cost",
        "--attendance -5|-5",
        "--method magic|one of auto, anneal",
        "--for all|one of voters, everyone",
        "--weighting fair|one of none, equal",
        "--time-zone Mars|Europe/Paris",
        "--fill|--method percentile",
        "--percentiles 0.2,0.8|--method percentile",
        "--max-moves 2|--from",
        "--keep-times|--from",
        "--forcast|--forecast",
        "--out program.pdf|.xlsx",
        "--out result.json|pass --json",
        "--out=|name of a file"
      })
  void faultyOption(String options, String cause) throws IOException {
    solve(VOTES, ("--slots=2 --rooms=2 " + options).split(" ", -1)).isRefused(cause);
  }

  @Test
  void methodThatDoesNotApply() throws IOException {
    solve(VOTES, "--slots=1", "--rooms=3", "--method=matching").isRefused("two rooms");
  }

  @Test
  void misspeltCommand() {
    slotwise("solv").isRefused("solve");
  }

  @Test
  void missingArguments() {
    slotwise("solve").isRefused("INPUT");
    slotwise("check", Fixtures.EXAMPLE).isRefused("--program");
  }

  @Test
  void weightingThatWouldMissTheBrowsersBallots() {
    Path database = folder.resolve("s.db");

    slotwise("serve", Fixtures.EXAMPLE, "--port=0", "--weighting=equal", "--database", database)
        .isRefused("--weighting", "Voting page");
    assertThat(database).doesNotExist();
  }

  @Test
  void readingOptionWithNothingToRead() {
    slotwise("serve", "--port=0", "--slots=3", "--database", folder.resolve("s.db"))
        .isRefused("--slots", "INPUT");
  }
}
