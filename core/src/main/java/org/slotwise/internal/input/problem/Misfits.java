package org.slotwise.internal.input.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.model.Conference;

/** Says when it is the cut of the grid that keeps talks out, and what would let them in. */
public final class Misfits {
  private static final int FINEST_STEP = 5;
  private static final int COARSEST_STEP = 30;

  private final Problem problem;
  private final Conference conference;
  private final Grid grid;

  public Misfits(Problem problem) {
    this.problem = problem;
    conference = problem.conference();
    grid = problem.grid();
  }

  /** Warnings about the talks that a solved program leaves out. */
  public List<String> leftOutOf(Assignment program) {
    var warnings = new ArrayList<String>();
    var crowdedOut = new ArrayList<Integer>();
    var tooLong = new ArrayList<Integer>();
    for (List<Integer> run : runs()) {
      if (program.runs(run.get(0))) {
        continue;
      }
      if (fitsSomewhere(run)) {
        crowdedOut.addAll(run);
      } else if (run.size() == 1) {
        tooLong.addAll(run);
      } else {
        warnings.add(
            "The %s talks of group \"%s\" are left out: %s. Maybe %s."
                .formatted(
                    run.size(),
                    conference.talks().get(run.get(0)).group().orElseThrow(),
                    grid.isStepped()
                        ? "no room is open long enough to hold them back to back"
                        : "each takes at least one whole slot, and no block has enough slots",
                    remedy(run)));
      }
    }
    if (!tooLong.isEmpty()) {
      int longest = Collections.max(tooLong, Comparator.comparingLong(problem.lengths()::seconds));
      warnings.add(
          "Left out as longer than %s: %s. Maybe %s."
              .formatted(limit(), Wording.talks(conference, tooLong), remedy(List.of(longest))));
    }
    if (stepWouldMakeRoom(program, crowdedOut)) {
      warnings.add(
          "%s left out, while others leave parts of their slots unused. Maybe %s."
              .formatted(
                  crowdedOut.size() == 1 ? "1 talk is" : crowdedOut.size() + " talks are",
                  stepOffer()));
    }
    return warnings;
  }

  /**
   * A further sentence for a conflict in which a required talk or group fits nowhere, or nothing.
   */
  public String forRequired() {
    return runs().stream()
        .filter(run -> problem.rules().isRequired(run.get(0)) && !fitsSomewhere(run))
        .findFirst()
        .map(run -> " Or %s.".formatted(remedy(run)))
        .orElse("");
  }

  /** What a talk that fits nowhere is longer than. */
  public String limit() {
    return grid.isStepped() ? "any room is open at a stretch" : "any block";
  }

  /** What would give these talks, run back to back, a place. It follows "Maybe". */
  private String remedy(List<Integer> run) {
    if (grid.isStepped()) {
      return "keep a room open for longer: slots join only where one ends as the next starts, in one block";
    }
    if (!grid.isTimed()) {
      return "give enough slots one name in a \"block\" column";
    }
    long seconds = run.stream().mapToLong(problem.lengths()::seconds).sum();
    boolean fitsByMinutes =
        IntStream.range(0, grid.slotCount())
            .anyMatch(
                slot ->
                    grid.endSecond(grid.blockEnd(slot) - 1) - grid.startSecond(slot) >= seconds);
    return run.size() > 1 && fitsByMinutes
        ? stepOffer()
        : "give slots one name in a \"block\" column, so that talks may run on across the gaps, or list the opening hours as slots and "
            + stepOffer();
  }

  private String stepOffer() {
    int common =
        conference.talks().stream()
            .flatMapToInt(talk -> talk.minutes().stream())
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.valueOf(COARSEST_STEP), BigInteger::gcd)
            .intValueExact();
    return "give --step %s, with which each talk takes only its own minutes"
        .formatted(Math.max(FINEST_STEP, common));
  }

  /** Whether the time that short talks leave unused in their slots would hold one of these. */
  private boolean stepWouldMakeRoom(Assignment program, List<Integer> crowdedOut) {
    if (grid.isStepped() || !grid.isTimed()) {
      return false;
    }
    long unused =
        problem
            .everyTalk()
            .filter(program::runs)
            .mapToLong(
                talk ->
                    grid.endSecond(program.end(talk) - 1)
                        - problem.lengths().endSecond(talk, program.start(talk)))
            .filter(seconds -> seconds > 60L * FINEST_STEP)
            .sum();
    return crowdedOut.stream()
        .mapToLong(problem.lengths()::seconds)
        .anyMatch(seconds -> seconds > 0 && seconds <= unused);
  }

  private List<List<Integer>> runs() {
    return problem.rules().runs().stream()
        .filter(run -> !conference.isWithdrawn(run[0]))
        .map(run -> IntStream.of(run).boxed().toList())
        .toList();
  }

  private boolean fitsSomewhere(List<Integer> run) {
    return IntStream.range(0, grid.slotCount()).anyMatch(start -> fitsFrom(run, start));
  }

  private boolean fitsFrom(List<Integer> run, int start) {
    int next = start;
    for (int talk : run) {
      if (next >= grid.blockEnd(start) || problem.lengths().at(talk, next) == 0) {
        return false;
      }
      next += problem.lengths().at(talk, next);
    }
    return true;
  }
}
