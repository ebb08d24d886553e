package org.slotwise.formats.internal.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.notes;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.talk;
import static org.slotwise.formats.internal.read.Samples.write;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.Slotwise;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.Input;
import org.slotwise.formats.internal.Revisions;
import org.slotwise.model.Break;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Talk;
import org.slotwise.result.Result;
import org.slotwise.timetable.Timetable;

/** A schedule gives talks, rooms, hours and the program at once. */
class OneInputTest {
  private static final String ROWS =
      """
      Title,Speaker,Room,Date,Start,End
      Owls,Kim,Hall,2027-05-20,09:00,09:50
      Bats,Max,Lab,,09:20,09:45
      Cats,Ida,Hall,,10:00,10:30
      Lunch,,Hall,,12:00,13:00
      Dogs,Kim,Hall,,13:00,13:30
      Dogs,Kim,Hall,,13:30,14:00
      """;

  @TempDir Path folder;

  private static String slots(Input input) {
    return input.conference().slots().stream()
        .map(
            slot ->
                slot.start().orElseThrow().toLocalTime()
                    + "-"
                    + slot.end().orElseThrow().toLocalTime()
                    + slot.rooms())
        .collect(joining(" "));
  }

  private static String places(Program program) {
    return program.placements().stream()
        .map(
            place ->
                place.talk()
                    + "@"
                    + place.slot()
                    + place.room()
                    + place.start().map(start -> start.toLocalTime().toString()).orElse(""))
        .collect(joining(" "));
  }

  @Test
  void withAStepItGivesOpeningHours() {
    Input input = read(ROWS, options().step(5));

    assertThat(slots(input)).isEqualTo("09:00-10:30[Hall] 09:20-09:45[Lab] 13:00-14:00[Hall]");
    assertThat(input.conference().breaks()).extracting(Break::name).containsExactly("Lunch");
    assertThat(places(input.program().orElseThrow()))
        .isEqualTo("Owls@1Hall09:00 Bats@2Lab09:20 Cats@1Hall10:00 Dogs@3Hall13:00");
    assertThat(talk(input, "Dogs").minutes()).hasValue(60);
    assertThat(notes(input)).contains("Took \"Lunch\" for breaks");
  }

  @Test
  void withoutOneItGivesASlotForEachStart() {
    Input input = read(ROWS);

    assertThat(slots(input))
        .isEqualTo("09:00-09:20[Hall] 09:20-09:50[Hall, Lab] 10:00-10:30[Hall] 13:00-14:00[Hall]");
    assertThat(places(input.program().orElseThrow()))
        .isEqualTo("Owls@1Hall Owls@2Hall Bats@2Lab Cats@3Hall Dogs@4Hall");
  }

  static LongStream seeds() {
    return LongStream.range(0, 20);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void aSoundScheduleIsValidOnItsOwnGrid(long seed) {
    var random = new Random(seed);
    var table = new StringBuilder("title,room,start,minutes");
    int count = 0;
    for (int day = 0; day < 2; day++) {
      for (String room : List.of("A", "B", "C")) {
        var time = LocalDateTime.of(2027, 5, 20 + day, 9, 0);
        for (int talk = random.nextInt(5); talk >= 0; talk--) {
          time = time.plusMinutes(5L * random.nextInt(8));
          int minutes = 5 + 5 * random.nextInt(12);
          table.append("\nTalk %s,%s,%s,%s".formatted(++count, room, time, minutes));
          time = time.plusMinutes(minutes);
        }
      }
    }
    for (var options : List.of(options(), options().step(5))) {
      Input input = read(table.toString(), options);

      assertThat(input.conference().talks()).hasSize(count);
      Result checked = Slotwise.check(input.conference(), input.program().orElseThrow());
      assertThat(checked.violations()).as("%s", table).isEmpty();
      assertThat(checked.unscheduled()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time,Hall,Lab\n11:00-11:45,Owls,Bats\n12:00-1:00,Lunch,Lunch\n1:00-1:45,Cats,\nDay 2,,\n11:00-11:45,,Dogs",
        "Our draft,,,\n20 May 2027,,,\nFrom,To,hall,lab\n11:00,11:45,\"Owls\nKim Lee\",bats\n13:00,13:45,Cats,-\n21 May 2027,,,\nFrom,To,lab,hall\n11:00,11:45,Dogs,",
        "Day;Zeit;Hall;Lab\n20.5.2027;11:00;Owls;Bats\n;13:00;Cats;\n21.5.2027;11:00;;Dogs",
        "Time,Title,Room\nDay 1,,\n11:00,Owls,Hall\n11:00,Bats,Lab\n13:00,Cats,Hall\nDay 2,,\n11:00,Dogs,Lab",
        "Title,Time,Room\n21 May 2027,,\nDogs,11:00,Lab\n20 May 2027,,\nOwls,11:00,Hall\nBats,11:00,Lab\nCats,13:00,Hall",
        "Title,Room,Date\nOwls,Hall,2027-05-20 11:00\nBats,Lab,2027-05-20 11:00\nCats,Hall,2027-05-20 13:00\nDogs,Lab,2027-05-21 11:00",
        "ID,Room,Start (date),Start (time),End (date),End (time)\na,Hall,2027-05-20,11:00,2027-05-20,11:45\nb,Lab,2027-05-20,11:00,2027-05-20,11:45\nc,Hall,2027-05-20,13:00,2027-05-20,13:45\nd,Lab,2027-05-21,11:00,2027-05-21,11:45",
        "Slot,Hall,Lab\nS1,Owls,Bats\nS2,Cats,\nS3,,Dogs",
        "Day,Time,Room,Talk\nFriday,11:00,Lab,Dogs\nThursday,11:00,Hall,Owls\nThursday,11:00,Lab,Bats\nThursday,13:00,Hall,Cats",
        """
      [{"ID":"a","Proposal title":"X","Room":{"en":"Hall"},"Start":"2027-05-20T11:00:00+02:00"},
       {"ID":"b","Proposal title":"Y","Room":{"en":"Lab"},"Start":"2027-05-20T09:00:00Z"},
       {"ID":"c","Proposal title":"Z","Room":{"en":"Hall"},"Start":"2027-05-20T13:00:00+02:00"},
       {"ID":"d","Proposal title":"W","Room":{"en":"Lab"},"Start":"2027-05-21T11:00:00+02:00"},
       {"ID":"e","Proposal title":"V","Room":null,"Start":null}]""",
        """
      BEGIN:VCALENDAR
      BEGIN:VEVENT
      SUMMARY:Ow
       ls
      DTSTART;TZID=America/New_York:20270520T050000
      DURATION:PT45M
      LOCATION:Hall
      BEGIN:VALARM
      SUMMARY:Wake up
      END:VALARM
      END:VEVENT
      BEGIN:VEVENT
      SUMMARY:Bats
      DTSTART:20270520T090000Z
      DTEND:20270520T094500Z
      LOCATION:Lab
      END:VEVENT
      BEGIN:VEVENT
      SUMMARY:Cats
      DTSTART:20270520T130000
      LOCATION:Hall
      END:VEVENT
      BEGIN:VEVENT
      SUMMARY:Dogs
      DTSTART:20270521T110000
      LOCATION:Lab
      END:VEVENT
      BEGIN:VEVENT
      SUMMARY:Elks
      STATUS:CANCELLED
      DTSTART:20270521T110000
      END:VEVENT
      END:VCALENDAR
      """
      })
  void readsAChairsOwnProgram(String draft) {
    assertThat(places(draft(draft)).split(" ", -1))
        .containsExactlyInAnyOrder("a@S1Hall", "b@S1Lab", "c@S2Hall", "d@S3Lab");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        {"sessions":[{"id":"1","startsAt":"2027-05-20T09:00:00","endsAt":"2027-05-20T09:30:00","roomId":7,"speakers":["u"],"categoryItems":[4,5,6]}],
         "speakers":[{"id":"u","fullName":"Kim Lee"}],"rooms":[{"id":7,"name":"Hall"}],
         "categories":[{"title":"Level","items":[{"id":4,"name":"Easy"}]},{"title":"Trilha","items":[{"id":5,"name":"Birds"}]},
                       {"title":"Session format","items":[{"id":6,"name":"Demo"}]}]}""",
        "[{\"groupName\":\"A\",\"sessions\":[SESSION]},{\"groupName\":\"B\",\"sessions\":[SESSION]}]",
        "[{\"date\":\"2027-05-20T00:00:00\",\"rooms\":[{\"id\":7,\"sessions\":[SESSION]}]}]",
        """
        {"count":1,"results":[{"code":"1","speakers":[{"code":"u","name":"Kim Lee"}],"track":{"en":"Birds"},"submission_type":{"en":"Demo"},
         "tags":["Easy"],"slot":{"room":{"en":"Hall"},"start":"2027-05-20T09:00:00+02:00","end":"2027-05-20T09:30:00+02:00"}}]}""",
        """
        {"sessions":[{"id":1,"speaker":"Kim Lee","track":"Birds","type":"Demo","tags":["Easy"],"room":"Hall","start":"09:00","duration":30}]}""",
        """
        <schedule><day date="2027-05-20"><room name="Hall"><event id="1"><start>09:00</start><duration>00:30</duration><track>Birds</track>
        <type>Demo</type><tags><tag>Easy</tag></tags><persons><person>Kim Lee</person></persons></event></room></day></schedule>"""
      })
  void everyExportGivesTheSameTalkAndPlace(String export) {
    String session =
        """
        {"id":"1","startsAt":"2027-05-20T09:00:00","endsAt":"2027-05-20T09:30:00","roomId":7,"room":"Hall","speakers":[{"id":"u","name":"Kim Lee"}],
         "categories":[{"name":"Level","categoryItems":[{"id":4,"name":"Easy"}]},{"name":"Track","categoryItems":[{"id":5,"name":"Birds"}]},
                       {"name":"Session format","categoryItems":[{"id":6,"name":"Demo"}]}]}""";
    Input input = read(export.replace("SESSION", session));
    Talk talk = talk(input, "1");

    assertThat(
            talk.speakers() + talk.track().orElseThrow() + talk.type().orElseThrow() + talk.tags())
        .isEqualTo("[Kim Lee]BirdsDemo[Easy]");
    assertThat(slots(input)).isEqualTo("09:00-09:30[Hall]");
    assertThat(places(input.program().orElseThrow())).isEqualTo("1@1Hall");
  }

  @Test
  void someoneElsesProgramHasNoRevisions() throws IOException {
    Path old = folder.resolve("draft.xls");
    try (var book = new HSSFWorkbook()) {
      book.createSheet().createRow(0).createCell(0).setCellValue("title");
      book.write(old.toFile());
    }

    assertThat(
            RevisionMarks.read(old, Timetable.of(read(ROWS).conference(), Program.of(List.of()))))
        .isEqualTo(Revisions.NONE);
  }

  @Test
  void readsPretalxsCalendarOnTheVenuesClock() {
    String calendar =
        """
        BEGIN:VCALENDAR
        X-WR-TIMEZONE:Europe/Oslo
        BEGIN:VEVENT
        UID:pretalx-owlcon-AB12CD@example.org
        SUMMARY:Owls - a guide - Kim Lee\\, Max Roth
        ATTENDEE;CN="Ida Falk":invalid:nomail
        DTSTART:20270520T090000Z
        DTEND:20270520T094500Z
        RRULE:FREQ=DAILY
        LOCATION:Hall
        END:VEVENT
        END:VCALENDAR
        """;
    Input input = read(calendar);

    assertThat(talk(input, "AB12CD").title()).isEqualTo("Owls - a guide");
    assertThat(talk(input, "AB12CD").speakers()).containsExactly("Ida Falk", "Kim Lee", "Max Roth");
    assertThat(slots(input)).isEqualTo("11:00-11:45[Hall]");
    assertThat(notes(input)).contains("only the first run");
    assertThat(notes(read(calendar.replace("X-WR-TIMEZONE", "X-OTHER"))))
        .contains("Its times are in UTC");

    Path slots =
        write(
            folder,
            "slots.csv",
            "id,start,end\nS1,2027-05-20 09:00,09:45\nS2,2027-05-20 11:00,11:45");
    assertThat(places(read(calendar, options().slots(slots).rooms(1)).program().orElseThrow()))
        .isEqualTo("AB12CD@S2Hall");
  }

  @Test
  void aTableOfTalksCanStandForSlotsAndAnAddedRoomIsAlwaysOpen() {
    var options =
        options()
            .step(5)
            .slots(write(folder, "old.csv", ROWS))
            .rooms(write(folder, "r.csv", "id\nHall\nLab\nYard"));

    assertThat(slots(read("title,minutes\nElks,20", options)))
        .isEqualTo("09:00-10:30[Hall, Yard] 09:20-09:45[Lab] 13:00-14:00[Hall, Yard]");
  }

  @Test
  void namesRowsThatMayBeNoTalks() {
    assertThat(
            notes(read("time,title,speaker\n,Session 1,\n9:00,Owls,Kim\n9:30,Demos,\n,Bats,Max")))
        .contains("Took \"Session 1\" for talks");
    assertThat(notes(read("id,time,title\n1,9:00,Owls\n2,9:30,Lunch")))
        .contains("Took \"Lunch\" for talks");
  }

  @Test
  void namesTheTalksThatItCouldNotPlace() {
    assertThat(notes(read("time,room,title\n9:00,Hall,Owls\n,Lab,Bats\n,,Cats")))
        .contains("leaves out \"Bats\", for want");
  }

  @Test
  void neverGuessesTheDay() {
    refuses(() -> draft("Time,Hall,Lab\n11:00,Owls,Bats"), "1 day", "dates");
    refuses(
        () -> draft("title,room,start\nOwls,Hall,2027-05-20 11:00\nBats,Lab,"),
        "line 3",
        "only one of a room");
    refuses(
        () -> draft("Time,Hall,Lab\n11:00,Owls,Bats\n,Cats,Dogs\n13:00,Elks,"),
        "line 3",
        "no time");
  }

  @Test
  void aProgramsRowsKeepTheirOwnTimesUnderAStep() {
    Path program =
        write(folder, "p.csv", "slot,room,talk,start,end\n1,Hall,Owls,09:10,2027-05-20T10:00");

    Placement place =
        read(ROWS, options().step(5).program(program)).program().orElseThrow().placements().get(0);

    assertThat(place.start().orElseThrow() + " " + place.end().orElseThrow())
        .isEqualTo("2027-05-20T09:10Z 2027-05-20T10:00Z");
  }

  @Test
  void aProgramGivesTheGridThatVotesLack() {
    Input input =
        read(
            "attendee,talk\nx,Owls\nx,Bats",
            options().program(write(folder, "p.csv", "Time,Hall,Lab\n9:00-9:30,Owls,Bats")));

    assertThat(slots(input)).isEqualTo("09:00-09:30[Hall, Lab]");
    assertThat(Slotwise.check(input.conference(), input.program().orElseThrow()).value())
        .isEqualByComparingTo("1");
  }

  private Program draft(String text) {
    write(folder, "talks.csv", "id,title\na,Owls\nb,Bats\nc,Cats\nd,Dogs");
    write(folder, "rooms.csv", "id\nHall\nLab");
    write(
        folder,
        "slots.csv",
        "id,start,end\nS1,2027-05-20 11:00,11:45\nS2,2027-05-20 13:00,13:45\nS3,2027-05-21 11:00,11:45");
    var options =
        options().timeZone(ZoneId.of("Europe/Oslo")).program(write(folder, "draft.txt", text));
    return ConferenceReader.read(folder, options.build()).program().orElseThrow();
  }
}
