package org.slotwise.web.internal;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Room;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/** Small synthetic conferences. */
final class Samples {
  static final String AWKWARD_TITLE = "<script>alert(1)</script> =1+1 \"quoted\" 🦉";

  static final List<String> TOPICS = List.of("owls", "compilers", "sourdough");

  private static final List<String> ABSTRACTS =
      List.of(
          "Field notes on nocturnal birds of prey: how owls hunt voles, roost and nest.",
          "How compilers parse source code, allocate registers and optimise loops.",
          "Baking sourdough bread at home: flour, starter, fermentation and a hot oven.");

  private Samples() {}

  /** Talks t0, t1, ... with abstracts on three topics in turn, and no votes. */
  static Conference topics(int talks) {
    return Conference.builder()
        .talks(
            IntStream.range(0, talks)
                .mapToObj(
                    t ->
                        talk("t" + t, "Talk " + t + " on " + TOPICS.get(t % 3), t)
                            .description(ABSTRACTS.get(t % 3) + " Part " + t + ".")
                            .build())
                .toList())
        .build();
  }

  /**
   * Six talks for two dated slots in three rooms. Talks a and b share a speaker. The best program
   * serves all 10 wishes: it splits a from c, b from d, and e from f.
   */
  static Conference owls() {
    ZonedDateTime nine = ZonedDateTime.parse("2027-05-20T09:00+02:00[Europe/Paris]");
    return Conference.builder()
        .title("Owls")
        .timeZone(nine.getZone())
        .talk(talk("a", "Barn owls", 1).track("Birds").description("On ghosts in barns.").build())
        .talk(talk("b", "Snowy owls", 1).track("Birds").build())
        .talk(talk("c", "Voles", 2).track("Prey").minutes(30).build())
        .talk(talk("d", "Lemmings", 3).track("Prey").build())
        .talk(talk("e", "Nest boxes", 4).build())
        .talk(talk("f", AWKWARD_TITLE, 5).build())
        .room(Room.builder("Hall").capacity(50).features(List.of("screen")).build())
        .room(Room.of("Loft"))
        .room(Room.of("Shed"))
        .slot(Slot.builder("s1").times(nine, nine.plusMinutes(30)).build())
        .slot(Slot.builder("s2").times(nine.plusMinutes(30), nine.plusHours(1)).build())
        .ballots(
            Ballots.builder()
                .add("p1", Map.of("a", 2, "c", 2))
                .add("p2", Map.of("b", 2, "d", 1))
                .add("p3", Map.of("e", 1, "f", 2))
                .build())
        .build();
  }

  private static Talk.Builder talk(String id, String title, int speaker) {
    return Talk.builder(id).title(title).speakers(List.of("Speaker " + speaker));
  }

  /** Talks t0, t1, ... in ten rooms, with random ballots that no solve soon proves optimal. */
  static Conference crowded(int talks, int attendees) {
    Random random = new Random(1);
    Ballots.Builder ballots = Ballots.builder();
    for (int i = 0; i < attendees; i++) {
      Stream<String> wanted = random.ints(0, talks).distinct().limit(30).mapToObj(t -> "t" + t);
      ballots.approve("p" + i, wanted.toArray(String[]::new));
    }
    return Conference.builder()
        .talks(
            IntStream.range(0, talks)
                .mapToObj(t -> talk("t" + t, "Synthetic talk " + t, t).track("Track " + t % 8))
                .map(talk -> talk.description("A made-up abstract. ".repeat(25)).build())
                .toList())
        .slots(talks / 10)
        .rooms(10)
        .ballots(ballots.build())
        .build();
  }

  /** A frab schedule of two days, in which talk 2 starts ten minutes before talk 1 has ended. */
  static String schedule() {
    return """
        <schedule><conference><title>Owls</title><acronym>owls</acronym></conference>
        <day index="1" date="2027-05-20"><room name="Hall">%s</room><room name="Loft">%s</room></day>
        <day index="2" date="2027-05-21"><room name="Hall">%s</room></day></schedule>
        """
        .formatted(
            event(1, "Barn owls", "20T09:00", 50, "Hall")
                + event(2, "Voles", "20T09:40", 30, "Hall")
                + event(3, "Pellets", "20T10:40", 10, "Hall"),
            event(4, "Lemmings", "20T09:05", 55, "Loft")
                + event(5, "Nest boxes", "20T10:00", 50, "Loft"),
            event(6, "Snowy owls", "21T09:00", 30, "Hall")
                + event(7, "Ringing", "21T09:30", 30, "Hall"));
  }

  private static String event(int id, String title, String start, int minutes, String room) {
    return "<event id=\"%1$d\"><date>2027-05-%3$s:00+02:00</date><start>%6$s</start><duration>00:%4$d</duration><room>%5$s</room><title>%2$s</title><persons><person id=\"%1$d\">Speaker %1$d</person></persons></event>"
        .formatted(id, title, start, minutes, room, start.substring(3));
  }
}
