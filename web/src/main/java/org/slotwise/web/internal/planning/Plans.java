package org.slotwise.web.internal.planning;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slotwise.Slotwise;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.result.Result;
import org.slotwise.result.Status;
import org.slotwise.web.internal.store.Fingerprint;
import org.slotwise.web.internal.store.Outline;
import org.slotwise.web.internal.store.Proof;
import org.slotwise.web.internal.store.Settings;
import org.slotwise.web.internal.store.Snapshot;
import org.slotwise.web.internal.store.Store;

/** Reads the current plan from the store, and has the core judge it. */
public final class Plans {
  /**
   * What is known of a plan's program.
   *
   * @param bound the tightest that still holds for today's votes, rules and pins
   * @param needsPins whether the bound and the proof hold only for programs that keep the pins
   * @param outdated whether the votes or the outline have changed since the last solve
   */
  public record Standing(
      Result result, BigDecimal bound, boolean isOptimal, boolean needsPins, boolean outdated) {
    public boolean isValid() {
      return result.violations().isEmpty();
    }

    /** The check with the solve's bound and proof, unless those rest on pins. */
    public Result proven() {
      InvocationHandler tightened =
          (proxy, method, arguments) ->
              switch (method.getName()) {
                case "bound" -> bound;
                case "status" -> isOptimal ? Status.OPTIMAL : result.status();
                default -> method.invoke(result, arguments);
              };
      return needsPins
          ? result
          : (Result)
              Proxy.newProxyInstance(
                  Result.class.getClassLoader(), new Class<?>[] {Result.class}, tightened);
    }
  }

  private final Store store;
  private final Meanings meanings = new Meanings();
  private @Nullable Plan latest;

  public Plans(Store store) {
    this.store = store;
  }

  /** Reads the ballots again only when they or the talks have changed. */
  public synchronized Plan current() {
    Snapshot now = store.snapshots().current();
    long votes = store.tally().revision();
    Plan last = latest;
    if (last != null && last.votesRevision() != votes) {
      last = null;
    }
    if (last != null && last.revision().equals(now.revision())) {
      return last;
    }
    Conference conference =
        last != null && last.outline().revision() == now.outline().revision()
            ? last.conference()
            : meanings.attach(withBallots(now.outline()).toBuilder());
    latest = new Plan(now, conference, votes, Fitting.of(now.outline(), now.draft().program()));
    return latest;
  }

  /** The current plan, provided that it is the one that the organiser's page shows. */
  public Plan seen(String revision) {
    Plan plan = current();
    plan.snapshot().seen(revision);
    return plan;
  }

  /** The current plan's revision, without reading any ballots. */
  public String revision() {
    return store.snapshots().current().revision();
  }

  public Meanings meanings() {
    return meanings;
  }

  /** An outline with today's ballots. */
  public Conference withBallots(Outline outline) {
    Conference cast =
        outline.conference().toBuilder().ballots(store.tally().ballots(outline)).build();
    return store.settings().isOn(Settings.Switch.EQUAL_WEIGHTING)
        ? cast.withEqualWeighting()
        : cast;
  }

  /** Keeps what a solve of this plan proved. */
  synchronized void remember(Plan plan, Result result) {
    latest = null;
    store.keep(
        new Proof(
            Fingerprint.ofProblem(plan.conference()),
            plan.votesRevision(),
            Program.of(plan.pins().values()),
            result.bound(),
            Optional.of(merit(result)).filter(best -> result.status() == Status.OPTIMAL)));
  }

  public Standing judge(Plan plan) {
    Result checked = Slotwise.check(plan.conference(), plan.program());
    Optional<Proof> last = store.proof();
    boolean outdated =
        last.filter(
                proof ->
                    proof.votes() != plan.votesRevision()
                        || !proof.problem().equals(Fingerprint.ofProblem(plan.conference())))
            .isPresent();
    if (checked.status() == Status.OPTIMAL
        || last.isEmpty()
        || outdated
        || !plan.pins().values().containsAll(last.get().pins().placements())) {
      return new Standing(
          checked, checked.bound(), checked.status() == Status.OPTIMAL, false, outdated);
    }
    Proof proof = last.get();
    boolean optimal =
        checked.violations().isEmpty()
            && proof.best().filter(best -> best.compareTo(merit(checked)) == 0).isPresent();
    boolean tells = optimal || proof.bound().compareTo(checked.bound()) < 0;
    return new Standing(
        checked,
        proof.bound().min(checked.bound()),
        optimal,
        tells && !proof.pins().placements().isEmpty(),
        false);
  }

  private static BigDecimal merit(Result result) {
    return result.value().subtract(result.cost());
  }
}
