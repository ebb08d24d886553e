package org.slotwise.internal.input.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.Slotwise;
import org.slotwise.model.Rule;

class RuledGeneratorTest {
  @ParameterizedTest
  @ValueSource(ints = {10, 11, 17, 40, 123, 500})
  void theKnownProgramIsValid(int talks) {
    for (long seed = 0; seed < 10; seed++) {
      var ruled = RuledGenerator.generate(20, talks, seed);

      assertThat(Slotwise.check(ruled.conference(), ruled.known()).violations()).isEmpty();
    }
  }

  @Test
  void isCrowdedAndHasRulesOfEveryKind() {
    var ruled = RuledGenerator.generate(50, 500, 1);
    var conference = ruled.conference();

    assertThat(conference.rules())
        .hasSize(300)
        .extracting(Rule::kind)
        .containsAll(EnumSet.range(Rule.Kind.PIN, Rule.Kind.WITHDRAWN));
    assertThat(conference.talks()).filteredOn(t -> t.minutes().orElseThrow() > 30).hasSize(50);
    assertThat(conference.talks()).anyMatch(talk -> talk.group().isPresent());
    assertThat(conference.talks()).anyMatch(talk -> !talk.needs().isEmpty());
    double places = conference.slots().size() * conference.rooms().size();
    assertThat(ruled.known().placements().size() / places).isBetween(0.945, 0.955);
  }
}
