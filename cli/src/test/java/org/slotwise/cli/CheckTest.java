package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.cli.Fixtures.EXAMPLE;
import static org.slotwise.cli.Fixtures.publicData;
import static org.slotwise.cli.Fixtures.write;
import static org.slotwise.cli.Run.slotwise;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  @TempDir Path folder;

  @Test
  void scoresThePublishedProgramOfChi2014() throws IOException {
    Run run =
        slotwise(
            "check",
            publicData("chi2014"),
            "--program",
            publicData("chi2014-published.csv"),
            "--json");

    assertThat(run.exits(0).json().get("value").asInt()).isEqualTo(5434);
  }

  @Test
  void agreesWithSolveThroughEveryFormatThatIsReadBack() throws IOException {
    Path csv = folder.resolve("p.csv");
    JsonNode solved = slotwise("solve", EXAMPLE, "--out", csv, "--json").exits(0).json();

    for (String name : List.of("q.csv", "q.xlsx", "q.xml", "q.json")) {
      Path file = folder.resolve(name);
      slotwise("check", EXAMPLE, "--program", csv, "--out", file).exits(0);
      JsonNode checked = slotwise("check", EXAMPLE, "--program", file, "--json").exits(0).json();
      assertThat(checked.get("value")).as(name).isEqualTo(solved.get("value"));
      assertThat(checked.get("hops")).as(name).isEqualTo(solved.get("hops"));
    }
  }

  @Test
  void namesABrokenRule() throws IOException {
    Path small = Fixtures.smallConference(folder.resolve("small"));
    write(small.resolve("rules.csv"), "rule,subject,target\napart,a,b\n");
    Path program = write(folder.resolve("p.csv"), "slot,room,talk\n1,1,a\n1,2,b\n2,1,c\n2,2,d\n");
    JsonNode result = slotwise("check", small, "--program", program, "--json").exits(1).json();

    assertThat(result.get("status").asText()).isEqualTo("invalid");
    assertThat(result.get("value").asInt()).isEqualTo(4);
    assertThat(result.get("violations").findValuesAsText("line")).containsExactly("2");
    assertThat(slotwise("check", small, "--program", program).exits(1).prose())
        .contains("rules.csv, line 2");
  }

  @Test
  void survivesAProgramOfUnknownNames() throws IOException {
    Path program = write(folder.resolve("p.csv"), "slot,room,talk\nnever,nowhere,nothing\n");

    assertThat(slotwise("check", EXAMPLE, "--program", program).exits(1).prose())
        .contains("p.csv, line 2");
  }
}
