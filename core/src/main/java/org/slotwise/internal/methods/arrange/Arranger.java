package org.slotwise.internal.methods.arrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slotwise.internal.input.problem.Audiences;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.methods.arrange.Priorities.Priority;
import org.slotwise.internal.methods.objective.Objective;
import org.slotwise.internal.methods.objective.Tracker;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.search.Chain;
import org.slotwise.internal.methods.search.Goal;
import org.slotwise.internal.methods.search.Goal.Freedom;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;

/**
 * Makes a valid program pleasant at no loss of value or merit: few changes, seats for all, few
 * hops, tidy tracks. It anneals each of the {@link Priorities} in turn, while those before it may
 * not get worse.
 */
public final class Arranger {
  /** On a clock, the first moments go to compiling the search. */
  private static final double WARM_UP_SECONDS = 0.3;

  private final Problem problem;
  private final Objective objective;
  private final Priorities priorities;
  private final boolean isRepair;
  private final boolean keepsSlots;
  private final boolean isTimed;
  private @Nullable Chain chain;

  /** For a repair, takes the problem with its limit on moves, and each talk's published room. */
  public Arranger(
      Problem problem, Objective objective, SolveOptions options, Optional<int[]> publishedRooms) {
    this.problem = problem;
    this.objective = objective;
    priorities = new Priorities(problem, objective, options, publishedRooms);
    isRepair = publishedRooms.isPresent();
    isTimed = options.time().isPresent();
    // The mechanism is truthful only for its own choice of talks and slots.
    keepsSlots = options.method() == Method.PERCENTILE || options.keepTimes();
  }

  /** The seconds that it can make use of. */
  public double secondsWanted() {
    double seconds = secondsOf(priorities.given(new double[problem.talkCount()]));
    return isTimed && seconds > 0 ? seconds + WARM_UP_SECONDS : seconds;
  }

  public Assignment arrange(Assignment program, Budget budget) {
    Budget own = budget.atMost(secondsWanted());
    Assignment current = sorted(program);
    var first = priorities.given(Audiences.of(problem, current));
    if (first.stream().noneMatch(Priority::needsAudiences)) {
      return improve(current, first, keepsSlots, own);
    }
    current = improve(current, first, keepsSlots, own.part(0.75));
    return improve(current, priorities.given(Audiences.of(problem, current)), true, own);
  }

  private Assignment sorted(Assignment program) {
    Assignment sorted = isRepair ? program : RoomSorter.sort(problem, program);
    return problem.isValid(sorted) && objective.recount(sorted) <= objective.recount(program)
        ? sorted
        : program;
  }

  private Assignment improve(
      Assignment start, List<Priority> list, boolean roomsOnly, Budget budget) {
    Assignment current = start;
    var guards = new ArrayList<Tracker>();
    for (int i = 0; i < list.size(); i++) {
      Priority priority = list.get(i);
      Tracker cost = priority.cost().get();
      if (priority.seconds() > 0 && !budget.isOver()) {
        var freedom = roomsOnly ? Freedom.ROOMS_ONLY : priority.freedom();
        var goal = new Goal(freedom, Optional.of(cost), List.copyOf(guards));
        double share = priority.seconds() / secondsOf(list.subList(i, list.size()));
        current = lower(current, goal, budget.part(share));
      }
      guards.add(cost);
    }
    return current;
  }

  private Assignment lower(Assignment start, Goal goal, Budget budget) {
    double before = goal.target().orElseThrow().reset(start);
    if (before <= 0) {
      return start;
    }
    if (chain == null) {
      chain = new Chain(problem, budget.seed());
    }
    Chain search = chain;
    search.start(start, goal);
    long value = search.bestValue();
    search.anneal(budget, () -> search.bestCost() <= 1e-6);
    boolean improved = search.bestValue() > value || search.bestCost() < before - 1e-6;
    return improved ? search.best().orElseThrow() : start;
  }

  private static double secondsOf(List<Priority> list) {
    return list.stream().mapToDouble(Priority::seconds).sum();
  }
}
