package org.slotwise.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.ballots;
import static org.slotwise.formats.internal.read.Samples.read;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.formats.ConferenceWriter;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/** Whatever is written as tables reads back whole. */
class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "<script>",
          "=1+1",
          "'=x",
          "-",
          "\"quoted\"",
          "a,b",
          "two\nlines",
          "👩‍🎨",
          "Zoë",
          "007",
          "1.10",
          "Totally",
          "yes",
          "id",
          "_x0041_",
          "a\tb",
          "[x]",
          "# x");

  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 40));
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void tablesReadBack(long seed) {
    Conference conference = random(new Random(seed));

    for (Path target : List.of(folder.resolve("tables"), folder.resolve("tables.xlsx"))) {
      ConferenceWriter.write(conference, target);
      assertThat(describe(read(target).conference()))
          .as(target.toString())
          .isEqualTo(describe(conference));
    }
  }

  private static Conference random(Random random) {
    List<String> ids = some(random, 2 + random.nextInt(6));
    var rooms =
        some(random, 1 + random.nextInt(3)).stream()
            .filter(id -> !id.contains("\n"))
            .map(id -> Room.builder(id).capacity(random.nextInt(2000)).build());
    var conference = Conference.builder().rooms(rooms.toList()).room(Room.of("401"));
    for (String id : ids) {
      var talk =
          Talk.builder(id)
              .title(pick(random) + " " + pick(random))
              .description(pick(random))
              .track(pick(random));
      talk.speakers(
          random.nextBoolean()
              ? List.of("Doe, Jane")
              : List.of("Speaker " + random.nextInt(3), "=Speaker"));
      if (random.nextBoolean()) {
        talk.minutes(1 + random.nextInt(90))
            .required(random.nextBoolean())
            .position(random.nextInt(2000) / 1000.0);
      }
      conference.talk(talk.build());
    }
    var start =
        ZonedDateTime.of(
            2027,
            3,
            27,
            23,
            0,
            0,
            0,
            ZoneId.of(random.nextBoolean() ? "Europe/Berlin" : "America/New_York"));
    for (String id : some(random, 1 + random.nextInt(4))) {
      var slot = Slot.builder(id).times(start, start.plusHours(1));
      conference.slot((random.nextBoolean() ? slot.rooms(List.of("401")) : slot).build());
      start = start.plusHours(1 + random.nextInt(2));
    }
    conference.rule(Rule.of(Rule.Kind.ALONE, "talk:" + ids.get(0)));
    return conference.ballots(randomBallots(random, ids)).build();
  }

  private static Ballots randomBallots(Random random, List<String> talks) {
    var ballots = Ballots.builder();
    boolean ranklike = random.nextBoolean();
    for (String attendee : some(random, 1 + random.nextInt(6))) {
      var scores = new HashMap<String, Number>();
      for (String talk : talks) {
        if (random.nextInt(4) > 0) {
          scores.put(talk, ranklike ? scores.size() + 1 : random.nextInt(5000) / 1000.0);
        }
      }
      ballots.add(attendee, 1 + random.nextInt(2), scores);
    }
    return ballots.build();
  }

  private static String pick(Random random) {
    return AWKWARD.get(random.nextInt(AWKWARD.size()));
  }

  private static List<String> some(Random random, int count) {
    var all = new ArrayList<>(AWKWARD);
    Collections.shuffle(all, random);
    return all.subList(0, count);
  }

  private static List<Object> describe(Conference conference) {
    return List.of(
        conference.talks().stream()
            .map(
                talk ->
                    List.of(
                        talk.id(),
                        talk.title(),
                        talk.description(),
                        talk.track(),
                        talk.speakers(),
                        talk.minutes(),
                        talk.required(),
                        talk.position()))
            .toList(),
        conference.slots().stream()
            .map(
                slot ->
                    List.of(
                        slot.id(),
                        slot.start().map(ZonedDateTime::toOffsetDateTime),
                        slot.end().map(ZonedDateTime::toInstant),
                        slot.rooms()))
            .toList(),
        conference.rooms().stream().map(room -> List.of(room.id(), room.capacity())).toList(),
        conference.rules().toString(),
        ballots(conference));
  }
}
