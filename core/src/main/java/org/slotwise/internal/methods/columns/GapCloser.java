package org.slotwise.internal.methods.columns;

import java.util.ArrayList;
import java.util.List;
import org.slotwise.internal.input.problem.Order;
import org.slotwise.internal.methods.oneslot.Column;
import org.slotwise.internal.methods.oneslot.Meter;
import org.slotwise.internal.methods.oneslot.Pricer;
import org.slotwise.internal.methods.oneslot.ScaledScores;
import org.slotwise.internal.methods.run.Budget;

/**
 * Closes the gap between a {@link Certificate}'s bound and the best program.
 *
 * <p>A program within some depth of that bound has no column whose profit is further than that
 * below the top. So it lists the best columns, searches them for such a program, and either finds
 * the best one or lowers the bound by that depth. The list grows until the gap closes or is plainly
 * too wide.
 */
final class GapCloser implements PackingSearch.Goal {
  private static final int FIRST_LIST = 500;
  private static final int LONGEST_LIST = 400_000;
  private static final int LIST_GROWTH = 3;

  /** The seconds after which it gives up on a gap that is many times the depth reached. */
  private static final double PATIENCE = 2;

  private static final int HOPELESS_RATIO = 4;

  /** A list that ties cut short proves nothing, but may hold a best program. */
  private static final double GUESSING_SECONDS_PER_COLUMN = 2e-4;

  /**
   * Choices that break a relaxed rule are passed over this often before their value is conceded.
   */
  private static final int MOST_FAILURES = 50;

  private static final int SLOT_ORDERS = 8;

  private final Workspace work;
  private final ScaledScores scores;
  private final Relaxation relaxation;
  private final Pricer pricer;
  private final Certificate certificate;
  private final Budget budget;
  private final Meter meter;

  // In the problem's units.
  private long aim;
  private long bestChoice = -1;

  private int failures;

  GapCloser(
      Workspace work,
      Relaxation relaxation,
      Pricer pricer,
      Certificate certificate,
      Budget budget) {
    this.work = work;
    this.relaxation = relaxation;
    this.pricer = pricer;
    this.certificate = certificate;
    this.budget = budget;
    scores = work.scores();
    meter = new Meter(budget);
  }

  /** Returns whether the bound is now the relaxation's optimum. */
  boolean close() {
    for (int size = FIRST_LIST; size <= LONGEST_LIST && !isClosed(); size *= LIST_GROWTH) {
      long window = certificate.bound() - scores.scale(known() + 1);
      long depth = window + 1;
      var lists = new ArrayList<List<Column>>();
      for (int kind = 0; kind < relaxation.kinds().size(); kind++) {
        long top = certificate.tops()[kind];
        var list =
            Shortlist.ofAll(top - depth, Math.max(FIRST_LIST, size / relaxation.kinds().size()));
        if (!pricer.search(relaxation.kinds().get(kind), certificate.prices(), list, meter)) {
          return false;
        }
        depth = Math.min(depth, top - list.threshold());
        lists.add(list.columns());
      }
      if (!search(ColumnSet.of(lists), scores.unscale(certificate.bound() - depth) + 1)
          || (meter.secondsUsed() > PATIENCE && depth < window / HOPELESS_RATIO)) {
        break;
      }
    }
    return isClosed();
  }

  private long known() {
    return Math.max(bestChoice, work.incumbent().value());
  }

  private boolean isClosed() {
    return known() >= work.incumbent().bound();
  }

  /**
   * Every program worth {@code covered} or more is made of these columns. False if time ran out.
   */
  private boolean search(ColumnSet columns, long covered) {
    long bound = work.incumbent().bound();
    boolean canProve = covered <= bound;
    aim = Math.min(covered, bound);
    var allowed =
        new Meter(
            canProve
                ? budget.part(0.8)
                : budget.part(0.2).atMost(GUESSING_SECONDS_PER_COLUMN * columns.size()));
    boolean finished =
        new PackingSearch(work, this, allowed)
            .run(relaxation.demand(), columns, certificate.prices());
    if (finished && canProve) {
      work.incumbent().offerBound(Math.max(0, Math.max(covered - 1, known())));
    }
    return finished || !canProve;
  }

  @Override
  public long target() {
    long beaten = failures < MOST_FAILURES ? work.incumbent().value() : known();
    return scores.scale(Math.max(aim, beaten + 1));
  }

  @Override
  public void accept(List<Use> choice) {
    long value =
        choice.stream()
            .mapToLong(use -> work.problem().scores().valueOf(use.column().talks()))
            .sum();
    bestChoice = Math.max(bestChoice, value);
    for (int order = 0; order < SLOT_ORDERS && work.incumbent().value() < value; order++) {
      work.build(dealToSlots(choice), meter).ifPresent(program -> work.offer(program, meter));
    }
    failures += work.incumbent().value() < value ? 1 : 0;
  }

  /** Slots of one kind are dealt at random, since some order may keep a rule that was relaxed. */
  private int[][] dealToSlots(List<Use> choice) {
    int[][] talksBySlot = new int[choice.size()][];
    int[] dealt = new int[relaxation.kinds().size()];
    for (int index : Order.shuffled(choice.size(), work.random())) {
      Use use = choice.get(index);
      talksBySlot[relaxation.slotsOf(use.kind()).get(dealt[use.kind()]++)] = use.column().talks();
    }
    return talksBySlot;
  }
}
