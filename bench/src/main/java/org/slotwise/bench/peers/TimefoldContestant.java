package org.slotwise.bench.peers;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.slotwise.bench.peers.TimefoldModel.Schedule;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Conference;

/** Timefold's default construction and local search, without its self-checks. */
final class TimefoldContestant implements Contestant {
  TimefoldContestant() {
    // Loads Timefold's classes, which takes about a second.
    SolverFactory.create(config()).buildSolver();
  }

  @Override
  public Answer solve(
      Conference conference, Duration time, int seed, Consumer<BigDecimal> onValue) {
    var problem = Problem.of(conference);
    var config = config().withRandomSeed((long) seed).withTerminationSpentLimit(time);
    var solver = SolverFactory.<Schedule>create(config).buildSolver();
    solver.addEventListener(
        event -> {
          var score = event.getNewBestSolution().score;
          if (score.isFeasible()) {
            onValue.accept(problem.units().toDecimal(score.softScore()));
          }
        });
    Schedule best = solver.solve(schedule(problem));
    if (!best.score.isFeasible()) {
      return new Answer(Optional.empty(), Optional.empty());
    }
    int[][] talks =
        best.slots.stream()
            .map(
                slot ->
                    best.talks.stream()
                        .filter(t -> slot.equals(t.slot))
                        .mapToInt(t -> t.index)
                        .toArray())
            .toArray(int[][]::new);
    return new Answer(Optional.of(problem.programOf(problem.assign(talks))), Optional.empty());
  }

  private static SolverConfig config() {
    return new SolverConfig()
        .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
        .withSolutionClass(Schedule.class)
        .withEntityClasses(TimefoldModel.Talk.class)
        .withConstraintProviderClass(TimefoldModel.class);
  }

  private static Schedule schedule(Problem problem) {
    var schedule = new Schedule();
    for (int slot = 0; slot < problem.slotCount(); slot++) {
      schedule.slots.add(new TimefoldModel.Slot(slot, problem.rules().openRooms(slot).length));
    }
    var scores = problem.scores();
    for (int index = 0; index < problem.talkCount(); index++) {
      var talk = new TimefoldModel.Talk();
      talk.index = index;
      talk.required = problem.rules().isRequired(index);
      schedule.talks.add(talk);
      int[] fans = scores.fans(index);
      for (int i = 0; i < fans.length; i++) {
        long worth = scores.weight(fans[i]) * scores.fanScores(index)[i];
        schedule.votes.add(new TimefoldModel.Vote(fans[i], index, worth));
      }
      for (int other : problem.rules().apart(index)) {
        if (other > index) {
          schedule.aparts.add(new TimefoldModel.Apart(index, other));
        }
      }
    }
    return schedule;
  }
}
