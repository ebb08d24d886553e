package org.slotwise.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.cell.Answer;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.model.Conference;

/**
 * The integer program of the paper's Appendix A.1 on CP-SAT, with default parameters and no hint.
 * Equal ballots are merged, scores of zero get no variable, and speakers' clashes are forbidden.
 */
final class CpSatContestant implements Contestant {
  CpSatContestant() {
    Loader.loadNativeLibraries();
  }

  @Override
  public Answer solve(
      Conference conference, Duration time, int seed, Consumer<BigDecimal> onValue) {
    var problem = Problem.of(conference);
    var model = new CpModel();
    Literal[][] runsIn = placeTalks(problem, model);
    maximiseValue(problem, model, runsIn);
    var solver = new CpSolver();
    solver.getParameters().setMaxTimeInSeconds(time.toMillis() / 1e3).setRandomSeed(seed);
    var status =
        solver.solve(
            model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                onValue.accept(problem.units().toDecimal(Math.round(objectiveValue())));
              }
            });
    if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
      return new Answer(Optional.empty(), Optional.empty());
    }
    int[][] talks = new int[problem.slotCount()][];
    Arrays.setAll(
        talks,
        slot ->
            IntStream.range(0, runsIn.length)
                .filter(talk -> solver.booleanValue(runsIn[talk][slot]))
                .toArray());
    return new Answer(
        Optional.of(problem.programOf(problem.assign(talks))),
        Optional.of(problem.units().toDecimal(Math.round(solver.bestObjectiveBound()))));
  }

  private static Literal[][] placeTalks(Problem problem, CpModel model) {
    var runsIn = new Literal[problem.talkCount()][problem.slotCount()];
    for (int talk = 0; talk < runsIn.length; talk++) {
      Arrays.setAll(runsIn[talk], slot -> model.newBoolVar(""));
      if (problem.rules().isRequired(talk)) {
        model.addExactlyOne(runsIn[talk]);
      } else {
        model.addAtMostOne(runsIn[talk]);
      }
    }
    for (int slot = 0; slot < problem.slotCount(); slot++) {
      var load = LinearExpr.newBuilder();
      for (int talk = 0; talk < runsIn.length; talk++) {
        load.add(runsIn[talk][slot]);
        for (int other : problem.rules().apart(talk)) {
          model.addImplication(runsIn[talk][slot], runsIn[other][slot].not());
        }
      }
      model.addLessOrEqual(load, problem.rules().openRooms(slot).length);
    }
    return runsIn;
  }

  private static void maximiseValue(Problem problem, CpModel model, Literal[][] runsIn) {
    var scores = problem.scores();
    var value = LinearExpr.newBuilder();
    for (int ballot = 0; ballot < scores.ballotCount(); ballot++) {
      int[] talks = scores.talks(ballot);
      for (int slot = 0; slot < problem.slotCount(); slot++) {
        var attends = new Literal[talks.length];
        for (int i = 0; i < talks.length; i++) {
          attends[i] = model.newBoolVar("");
          model.addImplication(attends[i], runsIn[talks[i]][slot]);
          value.addTerm(attends[i], scores.weight(ballot) * scores.scores(ballot)[i]);
        }
        model.addAtMostOne(attends);
      }
    }
    model.maximize(value);
  }
}
