package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.cli.Fixtures.VOTES;
import static org.slotwise.cli.Fixtures.write;
import static org.slotwise.cli.Run.slotwise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A refusal prints no program, so each of these also shows that it comes before the solve. */
class OutputSafetyTest {
  @TempDir Path folder;
  private Path input;
  private Path votes;

  @BeforeEach
  void writeInput() throws IOException {
    input = Fixtures.smallConference(folder.resolve("in"));
    votes = input.resolve("votes.csv");
  }

  @AfterEach
  void inputIsUntouched() {
    assertThat(votes).hasContent(VOTES);
    assertThat(input.resolve("rules.csv")).doesNotExist();
  }

  private Run solveTo(Path out) {
    return slotwise("solve", input, "--out", out);
  }

  @Test
  void refusesAnInputHoweverItIsSpelt() {
    solveTo(votes).isRefused("an input");
    solveTo(input.resolve("../in/./votes.csv")).isRefused("an input");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void refusesAnInputBehindALink() throws IOException {
    solveTo(Files.createSymbolicLink(folder.resolve("soft.csv"), votes)).isRefused("an input");
    solveTo(Files.createLink(folder.resolve("hard.csv"), votes)).isRefused("an input");
    solveTo(Files.createSymbolicLink(folder.resolve("alias"), input).resolve("votes.csv"))
        .isRefused("an input");
    solveTo(Files.createSymbolicLink(folder.resolve("later.csv"), input.resolve("rules.csv")))
        .isRefused("would read it");
  }

  @Test
  void refusesAFileThatTheFolderWouldRead() {
    solveTo(input.resolve("rules.csv")).isRefused("would read it");
    solveTo(input.resolve("Talks.xlsx")).isRefused("would read it");
  }

  @Test
  void allowsOtherNamesInTheInputFolderAgainAndAgain() {
    solveTo(input.resolve("program.csv")).exits(0);
    solveTo(input.resolve("program.csv")).exits(0);
  }

  @Test
  void refusesTheProgramThatItReads() {
    Path program = folder.resolve("program.csv");
    solveTo(program).exits(0);
    slotwise("solve", input, "--from", program, "--out", program).isRefused("an input");
    slotwise("check", input, "--program", program, "--out", program).isRefused("an input");
  }

  @Test
  void refusesWhatCannotBeWritten() throws IOException {
    solveTo(folder.resolve("missing/program.csv")).isRefused("no folder");
    solveTo(Files.createDirectory(folder.resolve("folder.csv"))).isRefused("is a folder");
    solveTo(folder.resolve("program.ics")).isRefused("times");
    slotwise("solve", input, "--itineraries", votes).isRefused("votes.csv");
  }

  @Test
  void refusesItinerariesAmongTheInputs() {
    slotwise("solve", input, "--itineraries", input).isRefused("holds an input");
  }

  @Test
  void keepsAnOldOutputWhenThereIsNoValidProgram() throws IOException {
    Path old = write(folder.resolve("program.csv"), "old");
    Path rules = write(folder.resolve("r.csv"), "rule,subject,target\npin,a,1\npin,a,2\n");
    slotwise("solve", input, "--rules", rules, "--out", old).exits(1);
    assertThat(old).hasContent("old");
  }

  @Test
  void generateAndInitReplaceNothing() {
    slotwise("generate", "topics", "--attendees=5", "--talks=4", "--out", input)
        .isRefused("already");
    slotwise("init", input).isRefused("already");
  }
}
