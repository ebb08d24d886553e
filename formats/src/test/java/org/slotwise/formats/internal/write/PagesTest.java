package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.formats.Edition;
import org.slotwise.formats.OutputFormat;
import org.slotwise.formats.ProgramReader;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.model.Ballots;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.timetable.Day;
import org.slotwise.timetable.Event;
import org.slotwise.timetable.Timetable;

/** The attendees' page, and the timetable that it shares with the report and the workbook. */
class PagesTest {
  private static final ZonedDateTime NINE =
      ZonedDateTime.of(2027, 5, 20, 9, 0, 0, 0, Sample.BERLIN);

  /** Talks of 20, 40 and 60 minutes at odd times, around a lunch. */
  private static Sample freeStarts() {
    var conference =
        Conference.builder()
            .timeZone(Sample.BERLIN)
            .rooms(2)
            .step(5)
            .slot(Slot.builder("day").times(NINE, NINE.plusHours(5)).build())
            .breaks(List.of(Break.daily("Lunch", LocalTime.of(11, 0), LocalTime.of(12, 0))))
            .talk(Talk.builder("a").title("Owls").minutes(20).heading("Night life").build())
            .talk(Talk.builder("b").title("Bats").minutes(40).build())
            .talk(Talk.builder("c").title("Moths").minutes(60).build());
    return new Sample(
        conference.build(),
        Program.of(List.of(at("a", "1", 5), at("b", "2", 15), at("c", "1", 180))));
  }

  private static Placement at(String talk, String room, int minutes) {
    return Placement.of("day", room, talk).withStart(NINE.plusMinutes(minutes));
  }

  private static String forAttendees(Sample sample, OutputFormat format) throws IOException {
    var out = new ByteArrayOutputStream();
    ProgramWriter.write(
        sample.conference(), sample.result(), Edition.first().forAttendees(), format, out);
    return ProgramWriterTest.content(format, out.toByteArray());
  }

  @ParameterizedTest
  @EnumSource(OutputFormat.class)
  void publicFilesDoNotDependOnVotesOrLeftOutTalks(OutputFormat format) throws IOException {
    var plain = Sample.titled("Owls");
    var other =
        plain.conference().toBuilder()
            .talk(Talk.builder("x").title("Rejected").description("Unready").build())
            .ballots(Ballots.builder().approve("ann", "t", "x").approve("bob", "x").build());

    assertThat(forAttendees(new Sample(other.build(), plain.program()), format))
        .contains("Owls")
        .isEqualTo(forAttendees(plain, format));
  }

  @ParameterizedTest
  @EnumSource(names = {"HTML", "XLSX", "MARKDOWN"})
  void freeStartsShowTrueTimesTitlesAndBreaks(OutputFormat format) throws IOException {
    assertThat(forAttendees(freeStarts(), format).replace("&#x2013;", "–"))
        .contains("09:05–09:25", "09:15–09:55", "12:00–13:00", "Night life", "Lunch, 11:00–12:00");
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "XLSX", "ICALENDAR", "FRAB_XML", "FRAB_JSON"})
  void freeStartsAreReadBack(OutputFormat format, @TempDir Path folder) throws IOException {
    var sample = freeStarts();
    Path file = Files.write(folder.resolve("program." + format.extension()), sample.bytes(format));

    var read = Timetable.of(sample.conference(), ProgramReader.read(file, sample.conference()));

    assertThat(read.rows())
        .hasSize(3)
        .isEqualTo(Timetable.of(sample.conference(), sample.program()).rows());
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
  void everyTalkIsAsTallAsItIsLong(long seed) {
    var sample = seed < 0 ? freeStarts() : Sample.seeded(seed);
    var timetable = Timetable.of(sample.conference(), sample.program());
    var scales = new ArrayList<Double>();

    for (Day day : timetable.days()) {
      var layout = new DayLayout(timetable, day);
      for (Event event : day.events()) {
        var rows = layout.heights().subList(layout.area(event).top(), layout.area(event).bottom());
        assertThat(rows).isNotEmpty().doesNotContain(0.0);
        scales.add(
            rows.stream().mapToDouble(row -> row).sum()
                / Duration.between(event.start(), event.end()).toMinutes());
      }
    }

    assertThat(scales)
        .isNotEmpty()
        .allSatisfy(scale -> assertThat(scale).isCloseTo(scales.get(0), within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource({"40, true", "41, false"})
  void theReportNamesUntimedBlocksAndFoldsALongDay(int talks, boolean open) throws IOException {
    var conference = Conference.builder().rooms(1);
    var rows = new ArrayList<Placement>();
    for (int i = 0; i < talks; i++) {
      conference.slot(Slot.builder("s" + i).block("Morning").build());
      conference.talk(Talk.builder("t" + i).heading("Night life").build());
      rows.add(Placement.of("s" + i, "1", "t" + i));
    }

    String page = new Sample(conference.build(), Program.of(rows)).text(OutputFormat.HTML);

    assertThat(page).contains("<span>Block Morning</span>").containsOnlyOnce("class=\"fold\"");
    assertThat(page.contains("class=\"fold\" checked")).isEqualTo(open);
  }

  @Test
  void thePageRunsItsOwnScriptAndNoOther() throws Exception {
    String page =
        forAttendees(
            Sample.titled("</style></script><script>alert(1)</script><!--nav-->"),
            OutputFormat.HTML);

    assertThat(page)
        .containsOnlyOnce("<script")
        .containsOnlyOnce("</style>")
        .containsOnlyOnce("<!--nav-->")
        .doesNotContain(" style=", "src=");
    String script =
        page.substring(page.indexOf('>', page.indexOf("<script")) + 1, page.indexOf("</script>"));
    byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
    assertThat(page).contains("sha256-" + Base64.getEncoder().encodeToString(hash));
  }

  @ParameterizedTest
  @EnumSource(names = {"HTML", "XLSX", "MARKDOWN"})
  void withNoVotesTheReportClaimsNothing(OutputFormat format) throws IOException {
    var conference =
        freeStarts().conference().toBuilder()
            .talk(Talk.builder("d").required(false).build())
            .build();
    String text =
        ProgramWriterTest.content(
            format, new Sample(conference, freeStarts().program()).bytes(format));

    assertThat(text.replaceAll("(?s)<style>.*</style>", ""))
        .contains("no votes")
        .doesNotContainIgnoringCase("optimal", "0 attendees", "wishes", "audience", "total score");
  }

  @Test
  void aPublishedVersionStampsTheCalendarAndNumbersTheSchedule() throws IOException {
    var timetable = Timetable.of(freeStarts().conference(), freeStarts().program());
    var edition = Edition.published(3, Instant.parse("2027-04-01T10:20:30.456Z"));
    var out = new ByteArrayOutputStream();

    ProgramWriter.write(timetable, edition, OutputFormat.ICALENDAR, out);
    ProgramWriter.write(timetable, edition, OutputFormat.FRAB_XML, out);

    assertThat(out.toString(UTF_8))
        .contains("DTSTAMP:20270401T102030Z\r\nSEQUENCE:2\r\n", "<version>v3-");
  }
}
