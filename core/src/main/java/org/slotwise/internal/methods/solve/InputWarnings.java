package org.slotwise.internal.methods.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Audiences;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.rules.Assignment;
import org.slotwise.internal.input.rules.Capacity;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.internal.methods.interest.Popularity;
import org.slotwise.model.internal.SlotClock;
import org.slotwise.text.Words;

/** Finds input that is valid but probably does not do what the organiser meant. */
final class InputWarnings {
  private InputWarnings() {}

  /** Where interest is predicted, a talk without votes is filler only if it may be left out. */
  static List<String> of(Problem problem, boolean predicted) {
    var warnings = new ArrayList<String>();
    var conference = problem.conference();
    if (problem.line().isEmpty() && problem.hasVotes()) {
      var unwanted =
          problem
              .everyTalk()
              .filter(t -> problem.scores().total(t) == 0 && !problem.rules().isExcluded(t))
              .filter(t -> !predicted || !problem.rules().isRequired(t))
              .mapToObj(t -> conference.talks().get(t).id())
              .toList();
      if (!unwanted.isEmpty()) {
        warnings.add(
            "No votes for %s, which the search treats as filler: %s."
                .formatted(Words.count(unwanted.size(), "talk"), Wording.list(unwanted, "and")));
      }
    }
    if (predicted
        && !problem.grid().allowsHops()
        && problem.slotCount() > 1
        && !conference.likeness().isBlank()) {
      warnings.add(
          "No two slots share a block, so there are no sessions, and like talks are only kept from running side by side. Maybe give the slots a \"block\" column, or let \"slotwise init\" make a grid.");
    }
    if (!problem.grid().isTimed()
        && conference.talks().stream().anyMatch(talk -> talk.minutes().isPresent())) {
      warnings.add("The slots have no times, so every talk takes one slot, whatever its minutes.");
    }
    whyCapacityIsIdle(problem)
        .ifPresent(why -> warnings.add("The capacity rule has no effect: " + why));
    var unmeasured =
        problem
            .everyTalk()
            .filter(
                t -> conference.talks().get(t).minutes().isEmpty() && !conference.isWithdrawn(t))
            .boxed()
            .toList();
    if (problem.grid().isStepped() && !unmeasured.isEmpty()) {
      warnings.add(
          "No length for %s, so each gets %s minutes: %s. Maybe give them in a \"minutes\" column."
              .formatted(
                  Words.count(unmeasured.size(), "talk"),
                  SlotClock.usualSeconds(problem.conference()) / 60,
                  Wording.talks(conference, unmeasured)));
    }
    if (!problem.grid().isStepped()
        && conference.talks().stream().anyMatch(talk -> talk.changeover().orElse(0) > 0)) {
      warnings.add("The talks' changeovers have no effect without --step.");
    }
    for (Constraint constraint : problem.constraints()) {
      constraint
          .whyIdle()
          .ifPresent(
              why ->
                  warnings.add(
                      "%s%s, but %s, so the rule has no effect."
                          .formatted(
                              constraint.source().map(at -> at + ": ").orElse(""),
                              constraint.statement(problem),
                              why)));
    }
    return warnings;
  }

  /** A chair must not take an arbitrary choice of talks for a judgement of them. */
  static Optional<String> ofChoice(Problem problem, Assignment program) {
    boolean crowdedOut =
        problem
            .everyTalk()
            .anyMatch(talk -> !program.runs(talk) && !problem.rules().isExcluded(talk));
    return crowdedOut && !problem.hasVotes() && !Popularity.hasTotals(problem)
        ? Optional.of(
            "With no votes or totals, nothing says that the talks left out are worse than those that run. Maybe choose with a \"required\" column, or add slots or rooms.")
        : Optional.empty();
  }

  private static Optional<String> whyCapacityIsIdle(Problem problem) {
    var rules = Capacity.of(problem);
    if (rules.isEmpty()) {
      return Optional.empty();
    }
    if (IntStream.range(0, problem.grid().roomCount())
        .allMatch(
            room ->
                rules.stream().allMatch(rule -> rule.seats(problem, room) == Integer.MAX_VALUE))) {
      return Optional.of("none of its rooms has a capacity in the rooms table.");
    }
    return new Audiences(problem).areCounted()
        ? Optional.empty()
        : Optional.of("there are no votes, totals or --attendance to tell how many will come.");
  }
}
