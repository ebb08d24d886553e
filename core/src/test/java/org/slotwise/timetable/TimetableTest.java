package org.slotwise.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slotwise.Slotwise;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.result.TitledSession;

class TimetableTest {
  private static final ZonedDateTime NINE =
      ZonedDateTime.of(2027, 5, 20, 9, 0, 0, 0, ZoneOffset.UTC);

  /** Two hours back to back, and a third after a break. */
  private static Conference.Builder conference() {
    var builder =
        Conference.builder()
            .rooms(2)
            .talk(Talk.builder("short").minutes(45).track("Web").speakers(List.of("Ann")).build())
            .talk(Talk.builder("long").minutes(100).track("Data").build())
            .talk(Talk.of("plain"));
    for (int hour : new int[] {0, 1, 3}) {
      builder.slot(
          Slot.builder("h" + hour).times(NINE.plusHours(hour), NINE.plusHours(hour + 1)).build());
    }
    return builder;
  }

  private static Timetable timetable(Conference.Builder conference, String... rows) {
    var placements =
        Stream.of(rows).map(row -> row.split(" ", 3)).map(c -> Placement.of(c[0], c[1], c[2]));
    return Timetable.of(conference.build(), Program.of(placements.toList()));
  }

  @Test
  void eachTalkIsOneEventThatEndsWhenItDoes() {
    var timetable = timetable(conference(), "h1 2 long", "h0 1 short", "h0 2 long", "h3 1 plain");

    assertThat(timetable.events())
        .extracting(Event::when)
        .containsExactly("09:00–09:45", "09:00–10:40", "12:00–13:00");
    var periods = timetable.days().get(0).periods();
    assertThat(periods)
        .extracting(Day.Period::before)
        .containsExactly("", "", "Break, 11:00–12:00");
    assertThat(periods.get(1).continuing()).containsExactly(timetable.event("long").orElseThrow());
  }

  @Test
  void aPauseInsideABlockPutsOffTheEndOfALongTalk() {
    var slots =
        Stream.of(0, 75)
            .map(
                minute ->
                    Slot.builder("m" + minute)
                        .block("day")
                        .times(NINE.plusMinutes(minute), NINE.plusMinutes(minute + 60))
                        .build());

    assertThat(timetable(conference().slots(slots.toList()), "m0 1 long", "m75 1 long").events())
        .extracting(Event::when)
        .containsExactly("09:00–10:55");
  }

  @Test
  void changesTellTimeFromRoomEvenWhenTheRoomIsGone() {
    var earlier = timetable(conference(), "h0 9 short", "h3 1 plain");
    var later = timetable(conference(), "h0 1 short", "h0 2 long", "h1 2 long", "h1 1 plain");

    var changes = Change.between(earlier, later);

    assertThat(changes)
        .extracting(change -> change.kind() + " " + change.talk())
        .containsExactly("ADDED long", "MOVED plain", "ROOM short");
    assertThat(changes.get(1).places())
        .isEqualTo("from Thu 20 May 12:00–13:00, Room 1 to Thu 20 May 10:00–11:00, Room 1");
    assertThat(Change.speakersToTell(changes)).containsExactly("Ann");
    assertThat(earlier.strays()).hasSize(1);
    assertThat(Change.between(later, later)).isEmpty();
  }

  @Test
  void anotherTimeZoneMovesEveryTalk() {
    var berlin = timetable(conference().timeZone(ZoneId.of("Europe/Berlin")), "h0 1 short");

    assertThat(Change.between(timetable(conference(), "h0 1 short"), berlin))
        .extracting(Change::kind)
        .containsExactly(Change.Kind.MOVED);
  }

  @Test
  void tracksTakeTheirColoursInTheOrderOfTheTalks() {
    var talks = conference().build().talks();

    assertThat(talks)
        .extracting(Tracks.of(talks)::colour)
        .containsExactly(Tracks.PALETTE.get(0), Tracks.PALETTE.get(1), "566278");
  }

  @Test
  void sessionsTakeAHeadingBeforeAGivenTitle() {
    var conference = conference().talk(Talk.builder("led").heading("Keynotes").build());
    var day =
        timetable(conference, "h0 1 short", "h1 1 led", "h0 2 long", "h1 2 long", "h3 1 plain")
            .withTitles(
                List.of(titled("Web", "short"), titled("Data", "long"), titled("plain", "plain")))
            .days()
            .get(0);

    assertThat(day.sessions())
        .extracting(session -> session.title() + " " + session.when())
        .containsExactly("Keynotes 09:00–11:00", "Data 09:00–10:40", " 12:00–13:00");
  }

  @Test
  void aNamedBreakReplacesTheGapAndIsLeftOffADayThatEndsLongBeforeIt() {
    var conference =
        conference()
            .slot(
                Slot.builder("next")
                    .times(NINE.plusDays(1).minusHours(1), NINE.plusDays(1))
                    .build())
            .breaks(
                List.of(
                    Break.daily("Coffee", LocalTime.of(11, 15), LocalTime.of(11, 45)),
                    Break.of("Dinner", NINE.plusHours(10), NINE.plusHours(12))));
    var days = timetable(conference).days();

    assertThat(days.get(0).periods().get(2).before()).isEqualTo("Coffee, 11:15–11:45");
    assertThat(days.get(0).closing()).isEqualTo("Dinner, 19:00–21:00");
    assertThat(days.get(1).breaks()).isEmpty();
  }

  @Test
  void withFreeStartsABreakBeginsNewSessions() {
    var conference =
        conference()
            .step(5)
            .slots(List.of(Slot.builder("day").times(NINE, NINE.plusHours(4)).build()))
            .breaks(List.of(Break.daily("Tea", LocalTime.of(10, 0), LocalTime.of(10, 30))))
            .build();
    var program =
        Program.of(
            List.of(
                Placement.of("day", "1", "short").withStart(NINE),
                Placement.of("day", "1", "long").withStart(NINE.plusMinutes(90))));

    assertThat(Timetable.of(conference, program).days().get(0).sessions())
        .extracting(session -> session.block() + " " + session.when())
        .containsExactly("0 09:00–09:45", "1 10:30–12:10");
  }

  @Test
  void withFreeStartsEachTalkKeepsItsOwnTimes() {
    var program =
        Program.of(
            List.of(
                Placement.of("", "1", "short")
                    .withStart(NINE.plusMinutes(35).withZoneSameInstant(ZoneOffset.ofHours(3))),
                Placement.of("h0", "2", "long").withStart(NINE.plusMinutes(5))));
    var timetable = Timetable.of(conference().step(5).build(), program);

    assertThat(timetable.events())
        .extracting(Event::when)
        .containsExactly("09:05–10:45", "09:35–10:20");
    assertThat(timetable.days().get(0).periods())
        .extracting(period -> period.label() + " " + period.continuing().size())
        .containsExactly("09:05 0", "09:35 1");
  }

  @Test
  void withFreeStartsATalkWithoutALengthLastsAsLongAsTheCheckerSays() {
    var conference =
        Conference.builder()
            .rooms(1)
            .step(15)
            .talk(Talk.builder("timed").minutes(30).build())
            .talk(Talk.of("plain"))
            .slot(Slot.builder("day").times(NINE, NINE.plusHours(8)).build())
            .build();
    var program =
        Program.of(
            List.of(
                Placement.of("day", "1", "plain").withStart(NINE),
                Placement.of("day", "1", "timed").withStart(NINE.plusMinutes(30))));

    assertThat(Slotwise.check(conference, program).violations()).isEmpty();
    assertThat(Timetable.of(conference, program).events())
        .extracting(Event::when)
        .containsExactly("09:00–09:30", "09:30–10:00");
  }

  @Test
  void withFreeStartsTheRowsOfALongTalkMadeWithoutAStepAreOneEvent() {
    var timetable =
        timetable(conference().step(5), "h0 2 long", "h1 2 long", "h0 1 short", "h1 1 short");

    assertThat(timetable.events())
        .extracting(event -> event.talk() + " " + event.when())
        .containsExactly("short 09:00–09:45", "long 09:00–10:40", "short 10:00–10:45");
  }

  private static TitledSession titled(String title, String talk) {
    record Named(String block, String room, String title, List<String> talks)
        implements TitledSession {}
    return new Named("", "", title, List.of(talk));
  }
}
