package org.slotwise.internal.methods.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.testing.StructuredConference.shuffled;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.run.Solver;
import org.slotwise.model.Conference;
import org.slotwise.testing.StructuredConference;

/** What the tests of the paper's methods share. */
final class Cases {
  private Cases() {}

  static Budget ample() {
    return Budget.counted(1000, 0);
  }

  /** Runs a method that must apply. */
  static Incumbent run(Solver solver, Problem problem) {
    assertThat(solver.whyNot(problem)).isEmpty();
    var incumbent = new Incumbent(problem);
    solver.solve(problem, incumbent, ample());
    return incumbent;
  }

  /** The value that a method proves optimal. */
  static BigDecimal optimum(Solver solver, Conference conference) {
    var problem = Problem.of(conference);
    Incumbent incumbent = run(solver, problem);
    assertThat(incumbent.value()).isEqualTo(incumbent.bound());
    return problem.units().toDecimal(incumbent.value());
  }

  /** The same conference with shuffled single-peaked scores or, one time in three, positions. */
  static Conference singlePeaked(Conference base, long seed) {
    var random = new SplittableRandom(~seed);
    if (seed % 3 == 0) {
      return StructuredConference.onLine(base, random);
    }
    int[][] table =
        StructuredConference.singlePeaked(base.ballots().size(), base.talks().size(), random);
    return StructuredConference.withScores(base, shuffled(table, random), random);
  }

  static Conference singleCrossing(Conference base, long seed) {
    var random = new SplittableRandom(~seed);
    int[][] table =
        StructuredConference.singleCrossing(base.ballots().size(), base.talks().size(), random);
    return StructuredConference.withScores(base, shuffled(table, random), random);
  }
}
