package org.slotwise.testing;

import java.util.ArrayList;
import java.util.stream.LongStream;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Source;

/** Random mixes of all rules, small enough for the {@link RuleOracle}. */
public final class RuledCases {
  private static final int MAX_PROGRAMS = 40_000;

  private RuledCases() {}

  /** The system property {@code slotwise.effort} multiplies the count, for a longer hunt. */
  public static LongStream seeds(int count) {
    return LongStream.range(0, count * Long.getLong("slotwise.effort", 1));
  }

  /** Rule i stands on line i of rules.csv. */
  public static Conference conference(long seed) {
    for (long attempt = 0; ; attempt++) {
      var drawn = RandomConference.seeded(seed + (attempt << 32)).ruled();
      var conference = (seed % 3 == 0 ? drawn.uneven() : drawn).build();
      int places = conference.slots().stream().mapToInt(slot -> slot.rooms().size()).sum();
      if (places > 1 && Math.pow(places, conference.talks().size()) <= MAX_PROGRAMS) {
        var rules = new ArrayList<Rule>();
        conference.rules().forEach(r -> rules.add(r.at(new Source("rules.csv", rules.size()))));
        return conference.toBuilder().rules(rules).build();
      }
    }
  }
}
