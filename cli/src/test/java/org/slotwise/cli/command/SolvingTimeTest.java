package org.slotwise.cli.command;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolvingTimeTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "start-up and a reserve come off, 10000,  500,    0, 9300",
    "files take their share,          10000,  500,  300, 9000",
    "the search keeps half at least,   1000,  500, 9000,  250",
    "nothing is left,                  1000, 4000,    0,    0"
  })
  void leavesTheSearch(String reason, long whole, long spent, long writing, long solving) {
    assertThat(SolveCommand.solvingTime(ofMillis(whole), ofMillis(spent), ofMillis(writing)))
        .as(reason)
        .isEqualTo(ofMillis(solving));
  }
}
