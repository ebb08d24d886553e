package org.slotwise.bench.peers;

import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The problem as constraint streams, all of them incremental. A talk chooses a slot and not a room,
 * which spares Timefold the many moves that change nothing.
 */
public final class TimefoldModel implements ConstraintProvider {
  /** A slot and its number of rooms. */
  public record Slot(int index, int rooms) {}

  /** What a talk is worth to a ballot, weight included. Equal ballots are merged. */
  public record Vote(Integer ballot, Integer talk, Long worth) {}

  /** Two talks that share a speaker. */
  public record Apart(Integer talk, Integer other) {}

  /** A talk, and its slot unless it is left out. */
  @PlanningEntity
  public static class Talk {
    Integer index = 0;
    boolean required;

    @PlanningVariable(allowsUnassigned = true)
    @Nullable Slot slot;

    Slot placedIn() {
      return Objects.requireNonNull(slot);
    }
  }

  /** All the facts, and one program. */
  @PlanningSolution
  public static class Schedule {
    @ValueRangeProvider @ProblemFactCollectionProperty List<Slot> slots = new ArrayList<>();
    @ProblemFactCollectionProperty List<Vote> votes = new ArrayList<>();
    @ProblemFactCollectionProperty List<Apart> aparts = new ArrayList<>();
    @PlanningEntityCollectionProperty List<Talk> talks = new ArrayList<>();
    @PlanningScore HardSoftLongScore score = HardSoftLongScore.ZERO;
  }

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    return new Constraint[] {rooms(factory), required(factory), speakers(factory), value(factory)};
  }

  private static Constraint rooms(ConstraintFactory factory) {
    return factory
        .forEach(Talk.class)
        .groupBy(Talk::placedIn, ConstraintCollectors.count())
        .filter((slot, talks) -> talks > slot.rooms())
        .penalizeLong(ONE_HARD, (slot, talks) -> (long) talks - slot.rooms())
        .asConstraint("rooms");
  }

  private static Constraint required(ConstraintFactory factory) {
    return factory
        .forEachIncludingUnassigned(Talk.class)
        .filter(talk -> talk.required && talk.slot == null)
        .penalize(ONE_HARD)
        .asConstraint("required");
  }

  private static Constraint speakers(ConstraintFactory factory) {
    return factory
        .forEach(Apart.class)
        .join(Talk.class, equal(Apart::talk, talk -> talk.index))
        .ifExists(
            Talk.class,
            equal((pair, talk) -> pair.other(), other -> other.index),
            equal((pair, talk) -> talk.placedIn(), Talk::placedIn))
        .penalize(ONE_HARD)
        .asConstraint("speakers");
  }

  private static Constraint value(ConstraintFactory factory) {
    return factory
        .forEach(Vote.class)
        .join(Talk.class, equal(Vote::talk, talk -> talk.index))
        .groupBy(
            (vote, talk) -> vote.ballot(),
            (vote, talk) -> talk.placedIn(),
            ConstraintCollectors.max((Vote vote, Talk talk) -> vote.worth()))
        .rewardLong(ONE_SOFT, (ballot, slot, best) -> Objects.requireNonNull(best))
        .asConstraint("value");
  }
}
