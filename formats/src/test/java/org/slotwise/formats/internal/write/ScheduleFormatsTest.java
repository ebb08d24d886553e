package org.slotwise.formats.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.LongStream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.Component;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.formats.OutputFormat;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.formats.internal.FrabIds;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

/** The calendar and the frab files, judged by other people's validators. */
class ScheduleFormatsTest {
  static LongStream seeds() {
    return LongStream.range(0, 15);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void frabXmlFitsTheOfficialSchema(long seed) throws Exception {
    var factory = SchemaFactory.newDefaultInstance();
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    var validator = factory.newSchema(schema("schedule.xsd").toFile()).newValidator();
    var xml = new ByteArrayInputStream(Sample.seeded(seed).bytes(OutputFormat.FRAB_XML));

    assertThatCode(() -> validator.validate(new StreamSource(xml))).doesNotThrowAnyException();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void frabJsonFitsTheOfficialSchema(long seed) throws Exception {
    var schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_6)
            .getSchema(Files.readString(schema("schedule.schema.json")), InputFormat.JSON);
    String json = Sample.seeded(seed).text(OutputFormat.FRAB_JSON);

    assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(json.replace("urn:uuid:", "no uri "), InputFormat.JSON))
        .isNotEmpty();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theCalendarIsValidAndKeepsItsTitles(long seed) throws Exception {
    var sample = Sample.seeded(seed);
    String text = sample.text(OutputFormat.ICALENDAR);
    var calendar = parse(text);

    assertThat(calendar.validate().getEntries()).isEmpty();
    assertThat(text.split("\r\n", -1))
        .allMatch(
            line -> line.getBytes(UTF_8).length <= 75 && !line.matches("(?s).*[\n\r\uFFFD].*"));
    var talks = sample.conference().talks();
    assertThat(values(calendar, "SUMMARY"))
        .containsExactlyInAnyOrderElementsOf(
            talks.subList(0, talks.size() - 1).stream().map(Talk::title).toList());
    assertThat(values(calendar, "UID")).doesNotHaveDuplicates();
  }

  @Test
  void aCalendarWithNoTalkIsValid() throws Exception {
    var out = new ByteArrayOutputStream();
    ProgramWriter.calendar(night("a", "b").conference(), Program.of(List.of()), out);
    var calendar = parse(out.toString(UTF_8));

    assertThat(calendar.validate().getEntries()).isEmpty();
    assertThat(calendar.getComponents()).as("RFC 5545 demands a component").isNotEmpty();
    assertThat(out.toString(UTF_8)).contains("TZOFFSETTO:+0000").doesNotContain("VEVENT");
  }

  @Test
  void aTalkAcrossTheClockChangeKeepsItsTrueLength() throws Exception {
    var sample = night("a", "b");

    var calendar = parse(sample.text(OutputFormat.ICALENDAR));
    var days =
        new ObjectMapper()
            .readTree(sample.text(OutputFormat.FRAB_JSON))
            .at("/schedule/conference/days");

    assertThat(values(calendar, "DTSTART")).containsExactly("20271030T213000Z", "20271031T003000Z");
    assertThat(values(calendar, "DTEND")).containsExactly("20271030T223000Z", "20271031T013000Z");
    assertThat(days).hasSize(1);
    assertThat(days.at("/0/date").asText()).isEqualTo("2027-10-30");
    assertThat(days.at("/0/day_end").asText()).isEqualTo("2027-10-31T02:30:00+01:00");
    assertThat(days.at("/0/rooms/1/1/date").asText()).isEqualTo("2027-10-31T02:30:00+02:00");
    assertThat(days.at("/0/rooms/1/1/duration").asText()).isEqualTo("01:00");
  }

  @Test
  void identitiesFollowTalksAndTheVersionFollowsChanges() throws Exception {
    var uids = values(parse(night("a", "b").text(OutputFormat.ICALENDAR)), "UID");
    var before = new ObjectMapper().readTree(night("a", "b").text(OutputFormat.FRAB_JSON));
    var after = new ObjectMapper().readTree(night("b", "a").text(OutputFormat.FRAB_JSON));

    assertThat(values(parse(night("b", "a").text(OutputFormat.ICALENDAR)), "UID"))
        .containsExactly(uids.get(1), uids.get(0));
    assertThat(after.findValues("id"))
        .containsExactly(before.findValues("id").get(1), before.findValues("id").get(0));
    assertThat(after.findValue("version")).isNotEqualTo(before.findValue("version"));
    // Published files hold this value, so it may never change.
    assertThat(FrabIds.guid("a")).isEqualTo("d6542986-5024-36c7-8563-131ac75824c3");
  }

  @Test
  void timesWithoutAZoneFloatWithAWarning() throws Exception {
    var start = ZonedDateTime.of(2027, 5, 20, 9, 0, 0, 0, ZoneOffset.UTC);
    var slot = Slot.builder("s").times(start, start.plusHours(1)).build();
    var conference = Conference.builder().talk(Talk.of("t")).slot(slot).rooms(1).build();
    var out = new ByteArrayOutputStream();

    var warnings = ProgramWriter.calendar(conference, Sample.titled("t").program(), out);

    assertThat(values(parse(out.toString(UTF_8)), "DTSTART")).containsExactly("20270520T090000");
    assertThat(warnings).singleElement().asString().contains("--time-zone");
  }

  /** The second slot runs from 02:30 summer time to 02:30 winter time. */
  private static Sample night(String first, String second) {
    var conference = Conference.builder().timeZone(Sample.BERLIN).rooms(1);
    for (int slot = 0; slot < 2; slot++) {
      var start =
          Instant.parse("2027-10-30T21:30:00Z")
              .plus(Duration.ofHours(3L * slot))
              .atZone(ZoneOffset.UTC);
      conference.slot(Slot.builder("s" + slot).times(start, start.plusHours(1)).build());
    }
    return new Sample(
        conference.talk(Talk.of("a")).talk(Talk.of("b")).build(),
        Program.of(List.of(Placement.of("s0", "1", first), Placement.of("s1", "1", second))));
  }

  private static Calendar parse(String text) throws Exception {
    return new CalendarBuilder().build(new StringReader(text));
  }

  private static List<String> values(Calendar calendar, String property) {
    return calendar.getComponents(Component.VEVENT).stream()
        .map(event -> event.getRequiredProperty(property).getValue())
        .toList();
  }

  private static Path schema(String name) {
    var path = Path.of(System.getProperty("slotwise.data", "../../shared/data"), "frab", name);
    assumeTrue(
        Files.exists(path) || "true".equals(System.getenv("CI")),
        () -> "No official schema at " + path);
    assertThat(path).as("the official schema, which CI needs: see CONTRIBUTING.md").exists();
    return path;
  }
}
