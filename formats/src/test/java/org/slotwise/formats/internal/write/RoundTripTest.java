package org.slotwise.formats.internal.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotwise.Slotwise;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.ConferenceWriter;
import org.slotwise.formats.ProgramReader;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.formats.ReadOptions;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;
import org.slotwise.options.GenerateOptions;

class RoundTripTest {
  @TempDir Path folder;

  static LongStream seeds() {
    return LongStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void programsAreReadBack(long seed) {
    var sample = Sample.seeded(seed);
    assertThat(sample.result().violations()).isEmpty();
    for (String extension : List.of("csv", "xlsx", "xml", "json")) {
      Path file = folder.resolve("program." + extension);

      assertThat(ProgramWriter.write(sample.conference(), sample.result(), file)).isEmpty();

      assertThat(ProgramReader.read(file, sample.conference()).placements())
          .as(extension)
          .containsExactlyInAnyOrderElementsOf(sample.program().placements());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void conferencesAreReadBackWhole(long seed) {
    assertSurvives(Sample.seeded(seed).conference());
  }

  @ParameterizedTest
  @EnumSource(GenerateOptions.Kind.class)
  void generatedConferencesAreReadBackWhole(GenerateOptions.Kind kind) {
    assertSurvives(
        Slotwise.generate(GenerateOptions.builder(kind).attendees(30).talks(12).build()));
  }

  @Test
  void gridsWithoutDatesOrVotesAreReadBack() {
    var talks =
        Conference.builder().talk(Talk.of("score")).talk(Talk.of("weight")).talk(Talk.of("x"));
    assertSurvives(talks.build());
    var evening = Slot.builder("1").times(LocalTime.of(23, 0), LocalTime.MIDNIGHT).block("b");
    assertSurvives(talks.slot(evening.build()).rooms(2).build());
    var votes =
        Ballots.builder().add("a", Map.of("score", 1, "weight", 2, "x", 3)).approve("nobody");
    assertSurvives(talks.ballots(votes.build()).build());
  }

  @Test
  void aSpeakerWhoseNameLooksLikeAListStaysOnePerson() {
    for (String name : List.of("Smith, Ann", "Research and Ann", "Bob & Ann")) {
      assertSurvives(
          Conference.builder()
              .talk(Talk.builder("1").speakers(List.of(name)).build())
              .talk(Talk.builder("2").speakers(List.of("Ann")).build())
              .build());
    }
  }

  @Test
  void titlesSurviveFrab() {
    for (String title : Sample.AWKWARD) {
      for (String name : List.of("schedule.xml", "schedule.json")) {
        var sample = Sample.titled(title);
        ProgramWriter.write(sample.conference(), sample.result(), folder.resolve(name));

        assertThat(read(folder.resolve(name)).talks())
            .extracting(Talk::title)
            .containsExactly(title);
      }
    }
  }

  @Test
  void votesTakeTheSmallerLayout() throws IOException {
    for (var kind : List.of(GenerateOptions.Kind.TOPICS, GenerateOptions.Kind.SINGLE_PEAKED)) {
      var options = GenerateOptions.builder(kind).attendees(50).talks(400).build();
      ConferenceWriter.write(Slotwise.generate(options), folder);

      assertThat(Files.readAllLines(folder.resolve("votes.csv")).get(0).split(",", -1))
          .hasSize(kind == GenerateOptions.Kind.TOPICS ? 3 : 401);
    }
  }

  @Test
  void saysWhatTheTablesCannotHold() {
    var conference =
        Conference.builder()
            .talk(Talk.builder("t").position(7).speakers(List.of("A; B")).build())
            .ballots(Ballots.onLine(10).add("a", 2, 3).build())
            .build();

    assertThat(ConferenceWriter.write(conference, folder))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("--span 10"),
            warning -> assertThat(warning).contains("A; B"));
    var options = ReadOptions.builder().span(BigDecimal.TEN).build();
    assertThat(ConferenceReader.read(folder, options).conference().ballots().scores(0))
        .containsEntry("t", BigDecimal.valueOf(6));
  }

  private void assertSurvives(Conference conference) {
    for (String name : List.of("tables", "tables.xlsx")) {
      assertThat(ConferenceWriter.write(conference, folder.resolve(name))).isEmpty();

      assertThat(ConferenceWriter.files(folder.resolve(name))).allMatch(Files::isRegularFile);
      assertThat(facts(read(folder.resolve(name))))
          .as(name)
          .containsExactlyElementsOf(facts(conference));
    }
  }

  private static Conference read(Path path) {
    return ConferenceReader.read(path, ReadOptions.defaults()).conference();
  }

  private static List<Object> facts(Conference conference) {
    var facts = new ArrayList<Object>();
    for (Talk t : conference.talks()) {
      facts.add(List.of(t.id(), t.title(), t.description(), t.speakers(), t.track(), t.minutes()));
      facts.add(List.of(t.required(), t.group(), t.needs(), t.position()));
    }
    for (Slot slot : conference.slots()) {
      facts.add(List.of(slot.id(), slot.isDated(), slot.block(), slot.rooms()));
      facts.add(slot.start().map(ZonedDateTime::toOffsetDateTime));
      facts.add(slot.end().map(ZonedDateTime::toOffsetDateTime));
    }
    conference.rooms().forEach(r -> facts.add(List.of(r.id(), r.capacity(), r.features())));
    conference.rules().forEach(rule -> facts.add(rule.toString()));
    var ballots = conference.ballots();
    for (int a = 0; a < ballots.size(); a++) {
      facts.add(
          List.of(ballots.attendee(a), ballots.weight(a), ballots.position(a), ballots.scores(a)));
    }
    return facts;
  }
}
