package org.slotwise.web.internal.planning;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.slotwise.Slotwise;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Program;
import org.slotwise.result.MoveOption;
import org.slotwise.result.Violation;
import org.slotwise.web.internal.store.ConflictException;
import org.slotwise.web.internal.store.Draft;
import org.slotwise.web.internal.store.Store;

/** The changes that an organiser makes to the draft. Each names the revision that they saw. */
public final class DraftEditor {
  private final Store store;
  private final Plans plans;
  private final BackgroundSolve solver;

  public DraftEditor(Store store, Plans plans, BackgroundSolve solver) {
    this.store = store;
    this.plans = plans;
    this.solver = solver;
  }

  /** Makes the move even if it breaks a rule: the organiser has the last word on a draft. */
  public MoveOption move(String revision, String talk, Predicate<MoveOption> isChosen) {
    return solver.whileIdle(
        () -> {
          Plan plan = plans.seen(revision);
          MoveOption move =
              plan.moves(talk).stream()
                  .filter(isChosen)
                  .findFirst()
                  .orElseThrow(() -> new ConflictException("The talk cannot go there."));
          Set<String> pins = new HashSet<>(plan.pins().keySet());
          move.displaced().forEach(pins::remove);
          pins.retainAll(Draft.starts(move.program()).keySet());
          store.drafts().push(plan.draft(), step("moving", plan, talk), move.program(), pins);
          return move;
        });
  }

  public void pin(String revision, String talk, boolean pinned) {
    edit(
        revision,
        plan -> {
          if (!Draft.starts(plan.program()).containsKey(talk)) {
            throw new InvalidInputException("Only a talk that has a place can be pinned.");
          }
          Set<String> pins = new HashSet<>(plan.pins().keySet());
          pins.remove(talk);
          if (pinned) {
            pins.add(talk);
          }
          String step = step(pinned ? "pinning" : "unpinning", plan, talk);
          store.drafts().push(plan.draft(), step, plan.program(), pins);
        });
  }

  /** Returns the step that was undone. */
  public String undo(String revision) {
    return edit(revision, plan -> store.drafts().undo(plan.draft())).draft().step();
  }

  /** Replaces the whole draft, with no pins. */
  public void load(String revision, String step, Program program) {
    edit(revision, plan -> store.drafts().push(plan.draft(), step, program, Set.of()));
  }

  /** Shows the draft to attendees as this version, provided that the checker passes it. */
  public void publish(String revision, int number, String note) {
    edit(
        revision,
        plan -> {
          List<Violation> broken = Slotwise.check(plan.conference(), plan.program()).violations();
          if (!broken.isEmpty()) {
            throw new ConflictException(
                "The board breaks a rule, so it was not published.\n" + broken.get(0).message());
          }
          if (plan.program().placements().isEmpty()) {
            throw new ConflictException("The board is empty.\nMaybe solve first.");
          }
          store.versions().publish(number, note, plan.outline(), plan.draft(), plan.program());
        });
  }

  private Plan edit(String revision, Consumer<Plan> change) {
    return solver.whileIdle(
        () -> {
          Plan plan = plans.seen(revision);
          change.accept(plan);
          return plan;
        });
  }

  private static String step(String verb, Plan plan, String talk) {
    return verb + " “" + plan.outline().titleOf(talk) + "”";
  }
}
