package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.cli.Run.slotwise;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForEveryoneTest {
  private static final Path GREEN_CITY = Fixtures.CHECKOUT.resolve("examples/greencity");

  @Test
  void findsTheExamplesThemesFromItsAbstracts(@TempDir Path folder) throws Exception {
    Path program = folder.resolve("program.csv");

    var json = slotwise("solve", GREEN_CITY, "--json", "--out", program).exits(0).json();

    assertThat(json.get("for").asText()).isEqualTo("everyone");
    assertThat(json.get("sessions").findValuesAsText("title"))
        .hasSize(6)
        .contains("Solar Power", "Flooding");
    assertThat(json.get("sessions").findValues("talks"))
        .anySatisfy(
            talks ->
                assertThat(talks)
                    .extracting(talk -> talk.asText())
                    .containsExactlyInAnyOrder("T6", "T16", "T18", "T22"));
    assertThat(
            slotwise("explain", GREEN_CITY, "--program", program, "--talk", "T3").exits(0).prose())
        .contains("fits well in the session \"Solar Power\"");
  }

  @Test
  void aSolveForVotersOffersTheOtherAimAndNeverLoadsTheModel() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command =
        new ProcessBuilder(
            java,
            "-verbose:class",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "solve",
            Fixtures.EXAMPLE.toString(),
            "--method=anneal");

    Run run = Run.of(command).exits(0);

    assertThat(run.err()).contains("--for everyone");
    assertThat(run.out())
        .contains("org.slotwise.Slotwise ")
        .doesNotContain("ai.onnxruntime", "likeness.EmbeddingJob");
  }
}
