package org.slotwise.bench.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.Slotwise;

class ConvertedDataTest {
  private static Path publicData(String name) {
    var file = Path.of(System.getProperty("slotwise.data", "../../shared/data"), name);
    assumeTrue(Files.exists(file), () -> "No public data at " + file);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"pmed1", "pmed3", "pmed5", "pmed7", "pmed9", "pmed15", "pmed17"})
  void provesPublishedMedians(String name) throws IOException {
    var instance = PMedian.read(publicData("pmedian/" + name + ".txt"));

    var result = Slotwise.solve(instance.conference());

    assertThat(result.bound()).isEqualTo(result.value());
    assertThat(Files.readAllLines(publicData("pmedian/optima.csv")))
        .contains(name + "," + (instance.ceiling() - result.value().longValue()));
  }

  @Test
  void everyAbcvotingCaseReachesItsScore() throws IOException {
    var file = publicData("abcvoting-cc.jsonl");

    assertThat(Committee.readAll(file))
        .hasSize(480)
        .allSatisfy(
            committee ->
                assertThat(Slotwise.solve(committee.conference()).value())
                    .as(committee.name())
                    .isEqualByComparingTo(committee.score()));
  }

  @Test
  void aPMedianFileTakesShortestPathsAndAnEdgesLastCost(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("p.txt"), " 3 4 1\n1 2 1\n2 3 4\n1 3 50\n2 1 3\n");

    var instance = PMedian.read(file);

    assertThat(instance.ceiling() - Slotwise.solve(instance.conference()).value().longValue())
        .isEqualTo(3 + 4);
  }
}
