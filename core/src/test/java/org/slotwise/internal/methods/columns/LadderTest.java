package org.slotwise.internal.methods.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.Pricer;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.testing.BruteForce;
import org.slotwise.testing.RandomConference;

class LadderTest {
  /** The bound when the first exact pricing is out of reach, and then all after so many more. */
  private static long boundAfter(int rungs, Problem problem) {
    var incumbent = new Incumbent(problem);
    var work = Workspace.of(problem, incumbent, 0);
    var budget = Budget.counted(10, 0);
    Prices start = SelectionBound.find(work, new Meter(budget.atMost(1e-6)));
    var relaxation = Relaxation.byWidth(problem, work.rules());
    var generation = new Generation(work, relaxation, start);
    generation.settle(new Meter(budget));
    var exact = new GainSearch(work.scores(), relaxation.rules(), work.overlaps());
    var calls = new AtomicInteger();
    Pricer rationed =
        (kind, prices, collector, meter) ->
            calls.getAndIncrement() > 0
                && calls.get() <= 1 + rungs
                && exact.search(kind, prices, collector, meter);
    new Ladder(work, generation, rationed, start, budget).climb(0);
    return incumbent.bound();
  }

  @Test
  void eachRungIsABoundAndLaterOnesAreTighter() {
    int tightened = 0;
    for (int seed = 0; seed < 40; seed++) {
      var problem =
          Problem.of(
              RandomConference.seeded(seed).talks(7).slots(2).rooms(3).attendees(30).build());
      long first = boundAfter(1, problem);
      long last = boundAfter(9, problem);

      assertThat(last).as("seed %s", seed).isBetween(BruteForce.best(problem).orElseThrow(), first);
      tightened += last < first ? 1 : 0;
    }
    assertThat(tightened).isGreaterThan(10);
  }
}
