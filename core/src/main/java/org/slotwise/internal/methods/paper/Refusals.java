package org.slotwise.internal.methods.paper;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.input.problem.RuleIndex.Effect;
import org.slotwise.internal.input.rules.Constraint;
import org.slotwise.internal.input.rules.Wording;
import org.slotwise.internal.methods.structure.SinglePeaked;

/** The reasons why a method does not apply that several methods share. */
final class Refusals {
  static final String USE_AUTO = "\nMaybe use --method auto.";

  private Refusals() {}

  /** What only says that a talk or a room is in or out. */
  static final Set<Effect> IN_OR_OUT =
      Set.of(Effect.REQUIRES, Effect.EXCLUDES, Effect.CLOSES_PLACES);

  /** Names the first constraint that does more than a method keeps, or else the first long talk. */
  static Optional<String> rules(Problem problem, Set<Effect> kept) {
    return rules(problem, problem.rules().firstBeyond(kept));
  }

  static Optional<String> rules(Problem problem, Optional<Constraint> refused) {
    return refused
        .map(
            rule ->
                "it cannot take this rule into account: %s%s.%s"
                    .formatted(
                        rule.statement(problem),
                        rule.source().map(" (%s)"::formatted).orElse(""),
                        USE_AUTO))
        .or(() -> longTalk(problem));
  }

  private static Optional<String> longTalk(Problem problem) {
    if (problem.lengths().allSingle()) {
      return Optional.empty();
    }
    return problem
        .everyTalk()
        .filter(talk -> !problem.rules().isExcluded(talk))
        .filter(talk -> problem.everySlot().anyMatch(slot -> problem.lengths().at(talk, slot) != 1))
        .mapToObj(
            talk ->
                "every talk must fit every slot, and %s is too long for some.%s"
                    .formatted(Wording.talk(problem.conference(), talk), USE_AUTO))
        .findFirst();
  }

  /** Slots without any open room are passed over. */
  static Optional<String> unevenSlots(Problem problem) {
    var relaxation = new PaperForm(problem, new int[0]);

    return IntStream.range(1, relaxation.slots.length)
        .filter(i -> relaxation.rooms[i] != relaxation.rooms[0])
        .mapToObj(
            i ->
                "all slots must have as many rooms, but slot %s has %s and slot %s has %s.%s"
                    .formatted(
                        problem.grid().slotName(relaxation.slots[0]),
                        relaxation.rooms[0],
                        problem.grid().slotName(relaxation.slots[i]),
                        relaxation.rooms[i],
                        USE_AUTO))
        .findFirst();
  }

  static Optional<String> noAxis(SinglePeaked structure) {
    return structure
        .witness()
        .map(witness -> "the ballots are not single-peaked. " + witness.message() + USE_AUTO);
  }

  /** For a method that cannot work from positions. */
  static Optional<String> noScores(Problem problem) {
    return problem.hasScores()
        ? Optional.empty()
        : Optional.of(
            "it needs every attendee's score for every talk, and this line has too many.\n"
                + "Maybe use --method flow.");
  }

  /** Keeps half of the heap for everything else. */
  static Optional<String> memory(String what, double bytes) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes <= heap / 2.0) {
      return Optional.empty();
    }
    return Optional.of(
        "%s would take %s of memory, and it may use %s.%s"
            .formatted(what, size(bytes), size(heap / 2.0), USE_AUTO));
  }

  private static String size(double bytes) {
    double megabytes = bytes / (1 << 20);
    if (megabytes > 1e9) {
      return "more than a petabyte";
    }
    return megabytes < 10_000
        ? Math.round(megabytes) + " MB"
        : Math.round(megabytes / 1024) + " GB";
  }
}
