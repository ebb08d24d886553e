package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.slotwise.Slotwise;
import org.slotwise.formats.OutputFormat;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.result.Result;

/** A conference and a program for it, made to be hard on writers. */
record Sample(Conference conference, Program program) {
  static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  static final List<String> AWKWARD =
      List.of(
          "<script>alert(1)</script>",
          "=1+1",
          "'=quoted",
          "-2 @you +1",
          "Say \"hi\", it's 5 o'clock",
          "two\nlines",
          "🦉 Ünïcödé 猫 " + "🎉é".repeat(30),
          "a|b *c* [d](e) `f` \\n &amp; ]]> _x0041_",
          "semi; colon, comma\ttab");

  private static final List<String> IDS =
      List.of("t%s", "%s", "00%s", "=%s", "talk %s, \"é\"", "%s.50", "<%s>");

  /** Runs through midnight and the night when clocks go back, with long talks and odd ids. */
  static Sample seeded(long seed) {
    var random = new Random(seed * 0x9E3779B97F4A7C15L);
    var rooms = List.of("401", "Hall \"A\" & <B>", "=Lab").subList(0, 1 + random.nextInt(3));
    var slots = slots(random, rooms);
    var builder = Conference.builder().title(pick(random, AWKWARD)).timeZone(BERLIN).slots(slots);
    rooms.forEach(room -> builder.room(Room.builder(room).capacity(random.nextInt(9)).build()));
    var grid = builder.build();
    String idPattern = pick(random, IDS);
    var talks = new ArrayList<Talk>();
    var rows = new ArrayList<Placement>();
    for (String room : rooms) {
      for (var block : grid.blocks()) {
        var open = block.stream().filter(slot -> slot.rooms().contains(room)).toList();
        for (int first = 0; first < open.size(); ) {
          int length = 1 + random.nextInt(Math.min(3, open.size() - first));
          var talk = talk(random, idPattern.formatted(talks.size() + 1), length);
          talks.add(talk);
          open.subList(first, first + length)
              .forEach(slot -> rows.add(Placement.of(slot.id(), room, talk.id())));
          first += length;
        }
      }
    }
    talks.add(Talk.builder("spare 1").required(false).needs(List.of("piano")).group("g").build());
    builder.rule(Rule.of(Rule.Kind.WITHDRAWN, "spare 1"));
    builder.rule(Rule.of(Rule.Kind.ROOM, "talk:" + talks.get(0).id(), rooms));
    return new Sample(
        builder.talks(talks).ballots(ballots(random, talks)).build(), Program.of(rows));
  }

  /** One talk with this title, from 09:00 to 09:30 in Berlin. */
  static Sample titled(String title) {
    var start = ZonedDateTime.of(2027, 5, 20, 9, 0, 0, 0, BERLIN);
    var conference =
        Conference.builder()
            .timeZone(BERLIN)
            .talk(Talk.builder("t").title(title).build())
            .slot(Slot.builder("s").times(start, start.plusMinutes(30)).build())
            .rooms(1)
            .ballots(Ballots.builder().approve("secret voter", "t").build());
    return new Sample(conference.build(), Program.of(List.of(Placement.of("s", "1", "t"))));
  }

  Result result() {
    return Slotwise.check(conference, program);
  }

  byte[] bytes(OutputFormat format) throws IOException {
    var out = new ByteArrayOutputStream();
    ProgramWriter.write(conference, result(), format, out);
    return out.toByteArray();
  }

  String text(OutputFormat format) throws IOException {
    return new String(bytes(format), UTF_8);
  }

  private static List<Slot> slots(Random random, List<String> rooms) {
    var slots = new ArrayList<Slot>();
    var time = ZonedDateTime.of(2027, 10, 30, 23, 0, 0, 0, BERLIN);
    int blocks = 1 + random.nextInt(4);
    for (int block = 0; block < blocks; block++) {
      var open = rooms.subList(random.nextInt(rooms.size()), rooms.size());
      for (int count = 1 + random.nextInt(4); count > 0; count--) {
        slots.add(
            Slot.builder("s" + slots.size()).times(time, time.plusHours(1)).rooms(open).build());
        time = time.plusHours(1);
      }
      time = time.plusMinutes(random.nextBoolean() ? 30 : 600);
    }
    return slots;
  }

  private static Talk talk(Random random, String id, int slots) {
    var talk = Talk.builder(id).title(pick(random, AWKWARD)).description(pick(random, AWKWARD));
    if (slots > 1 || random.nextBoolean()) {
      talk.minutes(60 * slots - random.nextInt(2) * 15);
    }
    return talk.track(pick(random, List.of("", "A & <B>", "x,y")))
        .speakers(List.of("@Speaker " + id, "Other " + id).subList(0, random.nextInt(3)))
        .build();
  }

  private static Ballots ballots(Random random, List<Talk> talks) {
    var ballots = Ballots.builder();
    double density = pick(random, List.of(0.05, 0.5, 1.0));
    boolean ranksAlike = random.nextBoolean();
    boolean weighted = random.nextBoolean();
    for (int attendee = 0; attendee < 6; attendee++) {
      var order = new ArrayList<>(IntStream.range(0, talks.size()).boxed().toList());
      Collections.shuffle(order, random);
      var scores = new HashMap<String, Double>();
      for (int talk : order) {
        if (random.nextDouble() < density) {
          scores.put(
              talks.get(talk).id(), ranksAlike ? scores.size() + 1 : random.nextInt(20_000) / 1e3);
        }
      }
      ballots.add("secret voter " + attendee, weighted ? random.nextInt(5) / 2.0 : 1, scores);
    }
    return ballots.build();
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
