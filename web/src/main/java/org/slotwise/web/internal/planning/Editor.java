package org.slotwise.web.internal.planning;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.slotwise.Slotwise;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.result.MoveOption;
import org.slotwise.result.Violation;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Snapshot;
import org.slotwise.web.internal.store.Store;
import org.slotwise.web.internal.store.WorkingProgram;
import org.slotwise.web.internal.view.Phrases;

/** The changes that an organiser makes. Those of the board name the revision that they saw. */
public final class Editor {
  private final Store store;
  private final Plans plans;
  private final BackgroundSolve solver;

  public Editor(Store store, Plans plans, BackgroundSolve solver) {
    this.store = store;
    this.plans = plans;
    this.solver = solver;
  }

  /**
   * Makes one step of the history. While a solve runs, only those that leave the board alone get
   * in.
   *
   * @param step completes "Undo …"
   */
  public Snapshot edit(String step, UnaryOperator<Snapshot> change) {
    synchronized (solver) {
      boolean solving = solver.running().isPresent();
      return store
          .snapshots()
          .edit(
              step,
              before -> {
                Snapshot after = change.apply(before);
                if (solving && !after.draft().equals(before.draft())) {
                  throw BackgroundSolve.busy();
                }
                return after;
              });
    }
  }

  /**
   * Makes the move even if it breaks a rule: the organiser has the last word on a draft.
   *
   * @param talks those that were picked up, whose pins go with them
   */
  public void move(Plan plan, String step, Collection<String> talks, MoveOption move) {
    Program after = Fitting.of(plan.outline(), move.program());
    Set<String> pins = new HashSet<>(plan.pins().keySet());
    move.displaced().forEach(pins::remove);
    pins.retainAll(WorkingProgram.starts(after).keySet());
    Set<String> byHand = new HashSet<>(plan.draft().byHand());
    byHand.addAll(talks);
    edit(
        step,
        now ->
            Headings.follow(now.seen(plan.revision()), plan.program(), after)
                .with(now.draft().with(after, pins, byHand)));
  }

  public void pin(String revision, String talk, boolean pinned) {
    Plan plan = plans.seen(revision);
    if (!WorkingProgram.starts(plan.program()).containsKey(talk)) {
      throw new InvalidInputException("Only a talk that has a place can be pinned.");
    }
    Set<String> pins = new HashSet<>(plan.pins().keySet());
    pins.remove(talk);
    if (pinned) {
      pins.add(talk);
    }
    edit(
        (pinned ? "pinning " : "unpinning ") + Phrases.title(plan.outline(), talk),
        now ->
            now.seen(revision).with(now.draft().with(plan.program(), pins, now.draft().byHand())));
  }

  /** An empty title brings back the automatic one. */
  public void nameSession(String revision, List<String> talks, String title) {
    edit(
        "renaming a session",
        now -> Edits.changeTalks(now.seen(revision), talks, (id, talk) -> talk.heading(title)));
  }

  /** Lets the program go without these talks. A later solve may still find them a place. */
  public void makeOptional(String revision, List<String> talks) {
    edit(
        "making " + Phrases.titles(store.outline(), talks, 1) + " optional",
        now -> Edits.changeTalks(now.seen(revision), talks, (id, talk) -> talk.required(false)));
  }

  /**
   * Takes back the last edit of any kind or, with {@code redo}, the last undo. Returns its name.
   */
  public String travel(String revision, boolean redo) {
    return solver.whileIdle(() -> store.snapshots().travel(revision, redo));
  }

  /** Shows the draft to attendees as this version, provided that the checker passes it. */
  public void publish(String revision, int number, String note) {
    Plan plan = solver.whileIdle(() -> plans.seen(revision));
    if (plan.program().placements().isEmpty()) {
      throw new ConflictException("The board is empty.\nMaybe solve first.");
    }
    List<Violation> broken = Slotwise.check(plan.conference(), plan.program()).violations();
    if (!broken.isEmpty()) {
      throw new ConflictException(
          "The board breaks a rule, so it was not published.\n" + broken.get(0).message());
    }
    store.versions().publish(number, note, withPublishedId(plan.snapshot()), plan.program());
  }

  /** Calendars know events by the first version's id, which an undo may since have taken back. */
  private Snapshot withPublishedId(Snapshot now) {
    return store
        .versions()
        .find(1)
        .map(first -> first.outline().conference().id().orElse(""))
        .map(id -> now.with(now.conference().toBuilder().id(id).build()))
        .orElse(now);
  }
}
