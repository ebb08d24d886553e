package org.slotwise.internal.methods.paper;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;
import org.slotwise.result.PercentileReport;
import org.slotwise.testing.StructuredConference;

/** The percentile mechanism on a grid, for tests. */
record Mechanism(int slots, int rooms, String percentiles, boolean fill) {
  /** The talks in each slot, and the report. */
  record Run(List<int[]> program, PercentileReport report) {
    int worth(int[] scores) {
      return program.stream()
          .mapToInt(slot -> Arrays.stream(slot).map(talk -> scores[talk]).max().orElse(0))
          .sum();
    }
  }

  Mechanism(int slots, int rooms) {
    this(slots, rooms, "", false);
  }

  /** The columns' order is fixed as the axis. */
  Run onScores(int[]... table) {
    return on(
        StructuredConference.of(table)
            .talks(talksAt(IntStream.range(0, table[0].length).toArray())));
  }

  Run onLine(int span, int[] talks, int[] attendees) {
    var ballots = Ballots.onLine(span);
    IntStream.range(0, attendees.length).forEach(i -> ballots.add("a" + i, attendees[i]));
    return on(Conference.builder().talks(talksAt(talks)).ballots(ballots.build()));
  }

  Run on(Conference.Builder conference) {
    var problem = Problem.of(conference.slots(slots).rooms(rooms).build());
    var given = Arrays.stream(percentiles.split(" ", -1)).filter(text -> !text.isEmpty());
    var solver = new PercentileSolver(given.map(BigDecimal::new).toList(), fill);
    Cases.run(solver, problem);
    return new Run(List.of(solver.program().bySlot(slots)), solver.report());
  }

  static List<Talk> talksAt(int... positions) {
    return IntStream.range(0, positions.length)
        .mapToObj(talk -> Talk.builder("t" + talk).position(positions[talk]).build())
        .toList();
  }
}
