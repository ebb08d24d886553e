package org.slotwise.internal.methods.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Violation;
import org.slotwise.testing.RuleOracle;
import org.slotwise.testing.RuleOracle.Run;
import org.slotwise.testing.RuledCases;

class RepairTest {
  private record Repaired(Conference conference, Repair repair, Repair.Outcome outcome) {
    static Repaired of(Conference conference, SolveOptions.Builder options) {
      var problem = Problem.of(conference);
      var repair = Repair.of(problem, options.build());
      return new Repaired(
          conference, repair, repair.solve(new Incumbent(problem), Budget.counted(20, 0)));
    }

    Program program() {
      return Problem.of(conference).programOf(outcome.program().orElseThrow());
    }

    Repair.Changes changes() {
      return repair.changes(outcome.program().orElseThrow());
    }
  }

  @Test
  void equalsTheOracleInMovesThenValueThenRooms() {
    for (long seed : RuledCases.seeds(240).toArray()) {
      var conference = RuledCases.conference(seed);
      var oracle = new RuleOracle(conference);
      var old = oracle.randomLayout(new SplittableRandom(seed));
      var options = SolveOptions.builder().from(oracle.toProgram(old));
      conference.rules().stream()
          .filter(rule -> rule.kind() == Rule.Kind.WITHDRAWN)
          .forEach(rule -> old.remove(rule.subject()));
      var valid = oracle.validPrograms();
      long fewest = valid.stream().mapToLong(now -> moves(old, now)).min().orElse(0);
      long limit = seed % 2 == 0 ? fewest : seed / 2 % 4;

      var repaired =
          Repaired.of(conference, seed % 2 == 0 ? options : options.maxMoves((int) limit));

      Comparator<Map<String, Run>> byValue = Comparator.comparing(oracle::value);
      var best =
          valid.stream()
              .filter(now -> moves(old, now) <= limit)
              .max(byValue.thenComparingLong(now -> -moves(old, now)));
      assertThat(repaired.outcome.conflict().isEmpty())
          .as("seed %s", seed)
          .isEqualTo(best.isPresent());
      if (best.isPresent()) {
        var now = oracle.toRuns(repaired.program());
        assertThat(oracle.isValid(now)).as("seed %s", seed).isTrue();
        assertThat(oracle.value(now))
            .as("seed %s", seed)
            .isEqualByComparingTo(oracle.value(best.get()));
        assertThat(repaired.changes().moved())
            .as("seed %s", seed)
            .hasSize((int) moves(old, best.get()));
        assertThat(valid)
            .filteredOn(other -> other.size() == now.size() && moves(now, other) == 0)
            .allMatch(other -> roomChanges(old, other) >= repaired.changes().changedRoom().size());
      }
    }
  }

  private static long moves(Map<String, Run> old, Map<String, Run> now) {
    return old.keySet().stream().filter(talk -> !staysInSlot(old, now, talk)).count();
  }

  private static long roomChanges(Map<String, Run> old, Map<String, Run> now) {
    return old.keySet().stream()
        .filter(t -> staysInSlot(old, now, t) && !old.get(t).room().equals(now.get(t).room()))
        .count();
  }

  private static boolean staysInSlot(Map<String, Run> old, Map<String, Run> now, String talk) {
    return now.containsKey(talk) && now.get(talk).first() == old.get(talk).first();
  }

  @Test
  void readsAProgramThatNamesWhatIsGone() {
    var conference =
        conference("a", "b", "c", "new", "out").rule(Rule.of(Rule.Kind.WITHDRAWN, "out")).build();
    var old = program("1 1 a", "1 attic b", "9 1 c", "2 1 out", "2 2 forgotten");

    var repaired = Repaired.of(conference, SolveOptions.builder().from(old));

    assertThat(repaired.changes())
        .isEqualTo(
            new Repair.Changes(
                List.of("c"), List.of("b"), List.of("Speaker b", "Speaker c", "Speaker new")));
    assertThat(repaired.outcome.warnings().toString())
        .contains("\"attic\"", "\"9\"", "\"forgotten\"");
    assertThat(repaired.repair.publishedRooms()).containsExactly(0, -1, -1, -1, -1);
  }

  @Test
  void saysHowManyMovesWouldDoWhenTimesMustBeKept() {
    var conference =
        conference("a", "b", "c", "d").rule(Rule.of(Rule.Kind.UNAVAILABLE, "a", "1")).build();
    var old = program("1 1 a", "1 2 b", "2 1 c", "2 2 d");

    var outcome = Repaired.of(conference, SolveOptions.builder().from(old).keepTimes(true)).outcome;

    assertThat(outcome.conflict())
        .extracting(Violation::message)
        .containsExactly(
            "Talk \"a\" is unavailable during slot 1. Maybe free one of those times.",
            "Every talk must keep its slot (--keep-times)."
                + " Maybe replace it with --max-moves 2, which is enough.");
  }

  @Test
  void aSlotThatIsGoneCountsAgainstTheLimit() {
    var options = SolveOptions.builder().from(program("7 1 a", "8 1 b", "9 1 c")).maxMoves(1);

    var outcome = Repaired.of(conference("a", "b", "c").build(), options).outcome;

    assertThat(outcome.conflict()).hasSize(3);
    assertThat(outcome.conflict().toString()).contains("no longer in the grid", "--max-moves 3");
  }

  private static Conference.Builder conference(String... talks) {
    return Conference.builder()
        .slots(2)
        .rooms(2)
        .talks(
            Stream.of(talks)
                .map(id -> Talk.builder(id).speakers(List.of("Speaker " + id)).build())
                .toList());
  }

  private static Program program(String... rows) {
    return Program.of(
        Arrays.stream(rows)
            .map(row -> row.split(" ", -1))
            .map(c -> Placement.of(c[0], c[1], c[2]))
            .toList());
  }
}
