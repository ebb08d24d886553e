package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.cli.Fixtures.EXAMPLE;
import static org.slotwise.cli.Fixtures.write;
import static org.slotwise.cli.Run.slotwise;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherCommandsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "line,singlePeaked,axis,12",
    "single-peaked,singlePeaked,axis,12",
    "interval,singlePeaked,axis,12",
    "single-crossing,singleCrossing,attendeeOrder,30"
  })
  void analyzeFindsTheStructureThatGenerateMade(String kind, String flag, String order, int length)
      throws IOException {
    slotwise("generate", kind, "--attendees=30", "--talks=12", "--out", folder).exits(0);
    JsonNode analysis = slotwise("analyze", folder, "--json").exits(0).json();

    assertThat(analysis.get("attendees").asInt()).isEqualTo(30);
    assertThat(analysis.get("talks").asInt()).isEqualTo(12);
    assertThat(analysis.get(flag).asBoolean()).isTrue();
    assertThat(analysis.get(order)).hasSize(length);
  }

  @Test
  void analyzeWorksOnTalksAlone() throws IOException {
    JsonNode analysis = slotwise("analyze", EXAMPLE.resolve("talks.csv"), "--json").exits(0).json();

    assertThat(analysis.get("attendees").asInt()).isZero();
    assertThat(analysis.get("talks").asInt()).isEqualTo(24);
    assertThat(slotwise("analyze", EXAMPLE.resolve("talks.csv")).exits(0).prose())
        .contains("speakers speakers Speaker 1", "no votes");
  }

  @Test
  void percentileReportsItsGuarantee() throws IOException {
    slotwise("generate", "line", "--attendees=30", "--talks=12", "--out", folder).exits(0);
    JsonNode result =
        slotwise("solve", folder, "--slots=2", "--rooms=2", "--method=percentile", "--json")
            .exits(0)
            .json();

    assertThat(result.at("/percentile/windows")).hasSize(2);
    assertThat(result.at("/percentile/truthful").asBoolean()).isTrue();
  }

  @Test
  void explainPricesTheAlternatives() throws IOException {
    Path small = Fixtures.smallConference(folder.resolve("small"));
    Path program = write(folder.resolve("p.csv"), "slot,room,talk\n1,1,a\n1,2,b\n2,1,c\n2,2,d\n");
    JsonNode explanation =
        slotwise("explain", small, "--program", program, "--talk=a", "--json").exits(0).json();

    assertThat(explanation.at("/alternatives/0/gain").asInt()).isEqualTo(2);
    assertThat(explanation.at("/alternatives/0/slot").asText()).isEqualTo("2");
    assertThat(slotwise("explain", small, "--program", program, "--talk=a").out()).contains("+2");
    slotwise("explain", small, "--program", program, "--talk=zebra").isRefused("zebra");
  }

  @Test
  void initWritesTheGridThatWasAskedFor() {
    slotwise("init", folder, "--first-day=2027-05-20", "--start=8:15", "--slot-minutes=20")
        .exits(0);

    assertThat(folder.resolve("slots.csv")).content().contains("2027-05-20", "08:15", "08:35");
  }

  @Test
  void initTakesTheGridAsSolveDoes() throws IOException {
    slotwise("init", folder, "--slots=8", "--days=2").isRefused("--slots", "--days");
    slotwise("init", folder, "--slots=8", "--rooms=2", "--first-day=2027-05-20").exits(0);

    assertThat(Files.readAllLines(folder.resolve("slots.csv")))
        .hasSize(9)
        .endsWith("S8,2027-05-21T09:30,2027-05-21T10:00,B3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"solve", "check", "analyze", "explain", "init", "generate", "serve"})
  void everyCommandHasHelpWithAnExample(String command) {
    assertThat(slotwise("--help").exits(0).out()).contains("  " + command + " ");
    assertThat(slotwise(command, "--help").exits(0).out())
        .contains("Examples:", "  slotwise " + command + " ")
        .isEqualTo(slotwise("help", command).out());
  }

  @Test
  void versionIsThatOfTheBuild() {
    assertThat(slotwise("--version").exits(0).out()).matches("slotwise \\d+\\.\\d+\\.\\d+\\S*\\R");
  }

  @Test
  void noArgumentsIsBadUsage() {
    assertThat(slotwise().exits(2).err()).contains("Usage: slotwise");
  }
}
