package org.slotwise.web.internal.planning;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slotwise.Slotwise;
import org.slotwise.model.Conference;
import org.slotwise.result.Result;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Settings;
import org.slotwise.web.internal.store.Store;

/** Reads the current plan from the store, and has the core judge it. */
public final class Plans {
  /**
   * What is known of a plan's program.
   *
   * @param bound the tightest that still holds for today's votes, rules and pins
   * @param boundNeedsPins whether it holds only for programs that keep the pins
   * @param outdated whether the votes or the outline have changed since the last solve
   */
  public record Standing(
      Result result, BigDecimal bound, boolean boundNeedsPins, boolean outdated) {
    public boolean isValid() {
      return result.violations().isEmpty();
    }

    public boolean isOptimal() {
      return isValid() && result.value().compareTo(bound) == 0;
    }
  }

  private record Solved(Plan plan, Result result) {}

  private final Store store;
  private @Nullable Plan latest;
  private volatile Optional<Solved> solved = Optional.empty();

  public Plans(Store store) {
    this.store = store;
  }

  /** Reads the ballots again only when they or the talks have changed. */
  public synchronized Plan current() {
    Outline outline = store.outlines().current();
    long votes = store.tally().revision();
    Conference conference =
        latest != null
                && latest.outline().revision() == outline.revision()
                && latest.votesRevision() == votes
            ? latest.conference()
            : withBallots(outline);
    latest = Plan.of(outline, conference, votes, store.drafts().current());
    return latest;
  }

  /** The current plan, provided that it is the one that the organiser's page shows. */
  public Plan seen(String revision) {
    Plan plan = current();
    ConflictException.requireSeen("the board", revision, plan.revision());
    return plan;
  }

  /** The current plan's revision, without reading any ballots. */
  public String revision() {
    return Plan.revision(store.outlines().current(), store.drafts().current());
  }

  /** An outline with today's ballots. */
  public Conference withBallots(Outline outline) {
    Conference cast =
        outline.conference().toBuilder().ballots(store.tally().ballots(outline)).build();
    return store.settings().isOn(Settings.Switch.EQUAL_WEIGHTING)
        ? cast.withEqualWeighting()
        : cast;
  }

  void remember(Plan plan, Result result) {
    solved = Optional.of(new Solved(plan, result));
  }

  public Standing judge(Plan plan) {
    Result checked = Slotwise.check(plan.conference(), plan.program());
    Optional<Solved> last = solved;
    boolean outdated = last.filter(solve -> !solve.plan().hasSameInput(plan)).isPresent();
    return last.filter(solve -> !outdated)
        .filter(solve -> plan.pins().values().containsAll(solve.plan().pins().values()))
        .filter(solve -> solve.result().bound().compareTo(checked.bound()) < 0)
        .map(solve -> tightened(plan, checked, solve))
        .orElseGet(() -> new Standing(checked, checked.bound(), false, outdated));
  }

  /** A download shows the solve's own result, with its proof, if that is what the board holds. */
  private static Standing tightened(Plan plan, Result checked, Solved solve) {
    boolean pins = !solve.plan().pins().isEmpty();
    boolean same = !pins && solve.result().program().equals(plan.program());
    return new Standing(same ? solve.result() : checked, solve.result().bound(), pins, false);
  }
}
