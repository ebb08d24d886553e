package org.slotwise.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.talks;
import static org.slotwise.formats.internal.read.Samples.write;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.Slotwise;
import org.slotwise.formats.Input;
import org.slotwise.formats.Starter;
import org.slotwise.model.Conference;
import org.slotwise.model.Placement;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;
import org.slotwise.options.Aim;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Result;
import org.slotwise.result.Status;

class StarterTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"new", "new.xlsx"})
  void writesTheGridAskedForAndNeverOverwrites(String name) {
    var starter =
        Starter.builder()
            .firstDay(LocalDate.of(2027, 3, 27))
            .days(2)
            .timeZone(ZoneId.of("Europe/Berlin"))
            .slotMinutes(20)
            .slotsPerBlock(2)
            .rooms(4)
            .build();

    assertThat(starter.write(folder.resolve(name)).files()).isNotEmpty().allMatch(Files::exists);

    Conference conference = read(folder.resolve(name)).conference();
    assertThat(conference.blocks()).extracting(List::size).containsExactly(2, 2, 2, 2);
    assertThat(conference.rooms()).hasSize(4);
    assertThat(conference.ballots().size()).isPositive();
    assertThat(conference.slots().get(7).start().orElseThrow().toOffsetDateTime())
        .hasToString("2027-03-28T10:30+02:00");
    refuses(() -> starter.write(folder.resolve(name)), "never overwrites");
  }

  @Test
  void takesTalksAndRoomsFromASchedule() {
    Path schedule = write(folder, "schedule.xml", TalkSourcesTest.FRAB);

    Starter.builder().talks(schedule).days(2).build().write(folder.resolve("new"));

    Input input = read(folder.resolve("new"));
    assertThat(talks(input)).containsExactly("7", "8");
    assertThat(input.conference().rooms()).extracting(Room::id).containsExactly("A", "B");
    assertThat(input.conference().ballots().size()).isZero();
    assertThat(input.conference().blocks()).hasSize(4);
  }

  @Test
  void spreadsANumberOfSlotsOverDays() {
    Starter.builder().slots(8).build().write(folder);

    assertThat(read(folder).conference().blocks()).extracting(List::size).containsExactly(3, 3, 2);
  }

  @Test
  void refusesBeforeWritingAnything() {
    write(folder, "votes.tsv", "mine");

    refuses(() -> Starter.builder().build().write(folder), "votes.tsv");
    refuses(
        () -> Starter.builder().slotMinutes(300).build().write(folder.resolve("new")), "midnight");
    refuses(() -> Starter.builder().days(0), "0 days");
    assertThat(folder.toFile().list()).containsExactly("votes.tsv");
  }

  @Test
  void equipsTheRoomsForWhatTalksNeed() {
    Path talks = write(folder, "all.csv", "id,needs\na,piano\nb,");
    Input written = Starter.builder().talks(talks).rooms(2).build().write(folder.resolve("new"));

    assertThat(written.notes()).anyMatch(note -> note.contains("features \"piano\""));
    assertThat(read(folder.resolve("new")).conference().rooms())
        .extracting(Room::features)
        .containsExactly(List.of("piano"), List.of("piano"));
  }

  @Test
  void keepsToTheShapeAskedForAndSaysWhatItCannotHold() {
    var starter =
        Starter.builder()
            .days(1)
            .rooms(1)
            .blocksPerDay(2)
            .slotsPerBlock(1)
            .slotMinutes(30)
            .breakMinutes(10);
    var notes = new ArrayList<String>();
    Conference planned =
        starter
            .build()
            .plan(read("id,minutes,group\na,5,g\nb,5,\nc,5,\nd,90,").conference(), notes::add);

    assertThat(planned.slots())
        .extracting(slot -> slot.start().orElseThrow().toLocalTime().toString())
        .containsExactly("09:00", "09:40");
    assertThat(String.join(" ", notes))
        .contains(
            "long enough for the talks \"d\"", "may be too small", "3 talks leave over a third");
  }

  @Test
  void underAStepAClosingEndsTheLastBlock() {
    var notes = new ArrayList<String>();
    Conference planned =
        Starter.builder()
            .reading(options().step(5).build())
            .build()
            .plan(read("title,minutes\nClosing,10\nOwls,").conference(), notes::add);

    assertThat(planned.rules())
        .map(Rule::toString)
        .containsExactly("alone Closing", "pin Closing 12:20");
    assertThat(notes).contains("Gave 1 talk without a length 30 minutes each.");
  }

  static LongStream seeds() {
    return LongStream.range(0, 8);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void holdsItsOwnTalksWithTheKeynoteAloneAndFirst(long seed) {
    var random = new Random(seed);
    var table =
        new StringBuilder(
            "id,title,type,minutes\nk,Owls,Keynote,60\nx,How to give a keynote,Talk,30");
    for (int talk = random.nextInt(25); talk >= 0; talk--) {
      table.append(
          "\nt%s,,Talk,%s".formatted(talk, List.of(30, 30, 30, 45, 120).get(random.nextInt(5))));
    }
    var reading = seed % 2 == 0 ? options() : options().step(15).changeover(5);
    var starter =
        Starter.builder()
            .talks(write(folder, "all.csv", table.toString()))
            .reading(reading.build());
    (seed % 4 < 2 ? starter.firstDay(LocalDate.of(2027, 6, 7)) : starter)
        .build()
        .write(folder.resolve("new"));

    Input input = read(folder.resolve("new"));
    Result result =
        Slotwise.solve(input.conference(), SolveOptions.builder().aim(Aim.VOTERS).build());

    assertThat(input.settings()).containsEntry("for", "everyone");
    assertThat(input.conference().id()).isPresent();
    assertThat(input.conference().rules())
        .extracting(rule -> rule.kind() + " " + rule.subject())
        .startsWith("alone k", "pin k")
        .allMatch(rule -> rule.endsWith(" k"));
    assertThat(result.status()).isIn(Status.OPTIMAL, Status.FEASIBLE);
    assertThat(result.unscheduled()).isEmpty();
    assertThat(result.program().placements())
        .filteredOn(place -> place.slot().equals("S1"))
        .first()
        .extracting(Placement::talk)
        .isEqualTo("k");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          OwlCon27 Closing Ceremony|Keynote: Owls|Opening the black box|Closing keynote|Welcome and opening remarks => 5:S1 1:S6 4:S5 2:S2
          Clôture|Hiboux|Cérémonie d’ouverture => 3:S1 1:S6
          Keynote 1|Keynote 2|Keynote 3 => 1:S1 2:S4 3:S2
          Welcome|Welcome to Nix|Welcome|Closing => 4:S6
          """)
  void pinsOpeningsKeynotesAndClosingsInTheirOrder(String titles, String pins) {
    var given = Conference.builder();
    int number = 0;
    for (String title : titles.split("\\|", -1)) {
      given.talk(Talk.builder(Integer.toString(++number)).title(title).build());
    }

    assertThat(Starter.builder().build().plan(given.build(), note -> {}).rules())
        .filteredOn(rule -> rule.kind() == Rule.Kind.PIN)
        .extracting(rule -> rule.toString().substring("pin ".length()).replace(' ', ':'))
        .containsExactly(pins.split(" ", -1));
  }
}
