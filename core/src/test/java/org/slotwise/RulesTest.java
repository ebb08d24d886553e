package org.slotwise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.slotwise.internal.input.generate.RuledGenerator;
import org.slotwise.internal.input.problem.Problem;
import org.slotwise.internal.methods.run.Budget;
import org.slotwise.internal.methods.run.Incumbent;
import org.slotwise.internal.methods.search.Annealer;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Status;
import org.slotwise.testing.RuleOracle;
import org.slotwise.testing.RuledCases;
import org.slotwise.testing.SharedData;

/** Rules, conflicts and repairs through the public API. */
class RulesTest {
  @Test
  void autoAndIlpEqualTheOracleInValueAndFeasibility() {
    for (long seed : RuledCases.seeds(150).map(seed -> seed + 1000).toArray()) {
      var conference = RuledCases.conference(seed);
      var oracle = new RuleOracle(conference);
      var best = oracle.bestValue();
      var method = seed % 4 == 0 ? Method.ILP : Method.AUTO;

      var result = Slotwise.solve(conference, SolveOptions.builder().method(method).build());

      assertThat(result.status())
          .as("seed %s", seed)
          .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      assertThat(result.conflict().isEmpty()).isEqualTo(best.isPresent());
      if (best.isPresent()) {
        var runs = oracle.toRuns(result.program());
        assertThat(oracle.isValid(runs)).as("seed %s", seed).isTrue();
        assertThat(oracle.value(runs)).as("seed %s", seed).isEqualByComparingTo(best.get());
      }
    }
  }

  @Test
  void repairsChi2014AtLeastAsWellAsTheBestSwap() {
    var published =
        Program.of(
            SharedData.lines("chi2014-published.csv").stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> Placement.of(cells[0], cells[1], cells[2]))
                .toList());
    var original = SharedData.folder("chi2014");
    Placement row = published.placements().get(200);
    String block =
        original.slots().get(original.slotIndex(row.slot()).orElseThrow()).block().orElseThrow();
    var conference =
        original.toBuilder().rule(Rule.of(Rule.Kind.UNAVAILABLE, row.talk(), block)).build();
    var bestSwap = Slotwise.explain(conference, published, row.talk()).alternatives().get(0);

    var result = Slotwise.solve(conference, SolveOptions.builder().from(published).build());

    assertThat(result.moved()).hasSizeBetween(1, 2).contains(row.talk());
    assertThat(result.changedRoom()).isEmpty();
    assertThat(result.value())
        .isGreaterThanOrEqualTo(Slotwise.check(conference, bestSwap.program()).value());
  }

  @Test
  void theGeneratedRulesBind() {
    var conference = RuledGenerator.generate(200, 500, 1).conference();
    var free = Problem.of(conference.toBuilder().rules(List.of()).build());
    var incumbent = new Incumbent(free);
    new Annealer().solve(free, incumbent, Budget.counted(0.2, 0));

    var program = incumbent.best().orElseThrow();

    assertThat(Problem.of(conference).constraints().subList(0, 300))
        .filteredOn(rule -> !rule.holds(free, program))
        .hasSizeGreaterThanOrEqualTo(100);
  }
}
