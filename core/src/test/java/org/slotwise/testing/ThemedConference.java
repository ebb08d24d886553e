package org.slotwise.testing;

import java.time.LocalTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/** Seeded conferences whose talks have titles on a few topics, in blocks of twenty-minute slots. */
public final class ThemedConference {
  private static final String[] TOPICS = {
    "owls", "glaciers", "opera", "chess", "bread", "rockets", "tango", "ferns"
  };

  private ThemedConference() {}

  /** Talk i is about topic i modulo their number, and one other thing. */
  public static List<Talk> talks(int count, int topics, SplittableRandom random) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Talk.builder("t" + i)
                    .title(
                        "%s, %s and aside%s"
                            .formatted(
                                TOPICS[i % topics], TOPICS[i % topics], random.nextInt(count)))
                    .build())
        .toList();
  }

  public static Conference.Builder grid(int blocks, int slotsEach, int rooms) {
    var conference = Conference.builder().rooms(rooms);
    for (int slot = 0; slot < blocks * slotsEach; slot++) {
      var start = LocalTime.of(6, 0).plusMinutes(20L * slot + 10L * (slot / slotsEach));
      conference.slot(Slot.builder("s" + slot).times(start, start.plusMinutes(20)).build());
    }
    return conference;
  }

  public static Ballots ballots(int voters, int talks, SplittableRandom random) {
    var ballots = Ballots.builder();
    for (int voter = 0; voter < voters; voter++) {
      var scores = new TreeMap<String, Integer>();
      random.ints(3, 0, talks).forEach(talk -> scores.put("t" + talk, 1 + talk % 2));
      ballots.add("v" + voter, 1 + random.nextInt(2), scores);
    }
    return ballots.build();
  }
}
