package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.cli.Fixtures.write;
import static org.slotwise.cli.Run.slotwise;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the terminal and JSON claim, and how they show costs, sessions and free starts. */
class FiguresTest {
  @TempDir Path folder;

  @BeforeEach
  void writeInput() throws IOException {
    write(folder.resolve("talks.csv"), "id,title,minutes,heading\na,Owls,45,Night\nb,Bats,60,\n");
    write(folder.resolve("slots.csv"), "id,start,end\n1,09:00,10:00\n2,10:00,11:00\n");
    write(folder.resolve("rooms.csv"), "id\nHall\n");
  }

  @Test
  void aBrokenSoftRuleIsListedWithItsPriceAndQualifiesTheProof() throws IOException {
    write(folder.resolve("votes.csv"), "attendee,talk\nann,a\nann,b\n");
    write(folder.resolve("rules.csv"), "rule,subject,target,cost\npin,a,1,\npin,b,1,0.5\n");

    var json = slotwise("solve", folder, "--json").exits(0).json();

    assertThat(json.get("cost").asDouble()).isEqualTo(0.5);
    assertThat(json.at("/broken/0/line").asInt()).isEqualTo(3);
    assertThat(json.at("/broken/0/cost").asDouble()).isEqualTo(0.5);
    assertThat(json.get("terms")).hasToString("{\"value\":2,\"rules\":-0.5}");
    assertThat(json.get("sessions"))
        .hasToString(
            "[{\"block\":\"1\",\"room\":\"Hall\",\"title\":\"Night\",\"talks\":[\"a\",\"b\"]}]");
    assertThat(slotwise("solve", folder).prose())
        .contains(
            "Cost 0.5: ",
            "once the cost of broken soft rules is taken off",
            "[Night]",
            "until 09:45");
  }

  @Test
  void withNoVotesOnlyTheCostIsSpokenOf() throws IOException {
    write(folder.resolve("rules.csv"), "rule,subject,target,cost\npin,a,1,\npin,b,1,3\n");

    assertThat(slotwise("solve", folder).exits(0).prose())
        .contains("at a cost of 3", "an estimate")
        .doesNotContainIgnoringCase("optimal", "attendee", "value", "breaks no rule");
  }

  @Test
  void freeStartsAreShownWithTheirOwnTimes() throws IOException {
    Path program =
        write(
            folder.resolve("program.csv"),
            "slot,room,talk,start\n1,Hall,a,09:05\n1,Hall,b,09:50\n");

    assertThat(slotwise("check", folder, "--step=5", "--program", program, "--json").exits(0).out())
        .contains(
            "{\"slot\":\"1\",\"room\":\"Hall\",\"talk\":\"b\",\"start\":\"09:50\",\"end\":\"10:50\"}");
    assertThat(slotwise("check", folder, "--step=5", "--program", program).prose())
        .contains("Hall: Night 09:05-09:50 Owls (a) 09:50-10:50 Bats (b)");
  }
}
