package org.slotwise.web.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slotwise.model.Ballots;
import org.slotwise.model.Break;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Placement;
import org.slotwise.model.Program;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

class FormatTest {
  @TempDir Path folder;

  private Path versionOne() throws IOException {
    return frozen("version-1.sqlite");
  }

  /**
   * Each was written with synthetic data by the release that brought its format. Never regenerate
   * one.
   */
  private Path frozen(String name) throws IOException {
    Path copy = folder.resolve(name);
    try (InputStream frozen = FormatTest.class.getResourceAsStream(name)) {
      Files.copy(frozen, copy);
    }
    return copy;
  }

  private static List<String> schema(Path file) {
    Store.open(file).close();
    try (Sql sql = Database.connect(file)) {
      return sql.list(
          "SELECT sql FROM sqlite_schema WHERE sql NOT NULL ORDER BY name",
          row -> row.getString(1));
    }
  }

  @Test
  void aVersionOneFileEndsUpWithTheLayoutOfANewOne() throws IOException {
    assertThat(schema(versionOne())).isNotEmpty().isEqualTo(schema(folder.resolve("new.db")));
  }

  @Test
  void aVersionOneFileKeepsItsOutline() throws IOException {
    try (Store store = Store.open(versionOne())) {
      Conference conference = store.outline().conference();

      assertThat(conference.title()).isEqualTo("Owls");
      assertThat(conference.timeZone()).contains(ZoneId.of("Europe/Paris"));
      assertThat(conference.attendance()).hasValue(120);
      assertThat(conference.talks().get(0))
          .returns("Barn owls 🦉", Talk::title)
          .returns("Two\nlines", Talk::description)
          .returns(List.of("Speaker 1", "Speaker 2"), Talk::speakers)
          .returns(Optional.of("Birds"), Talk::track)
          .returns(OptionalInt.of(30), Talk::minutes)
          .returns(Optional.of(false), Talk::required)
          .returns(Optional.of("Opening"), Talk::group)
          .returns(List.of("screen"), Talk::needs)
          .returns("0.25", talk -> talk.position().orElseThrow().stripTrailingZeros().toString());
      assertThat(conference.rooms().get(0))
          .returns(OptionalInt.of(50), Room::capacity)
          .returns(List.of("screen"), Room::features);
      assertThat(conference.slots().get(1))
          .returns(
              Optional.of(ZonedDateTime.parse("2027-05-20T10:00+02:00[Europe/Paris]")), Slot::end)
          .returns(Optional.of("morning"), Slot::block)
          .returns(List.of("Hall"), Slot::rooms);
      assertThat(conference.rules())
          .extracting(Rule::toString)
          .containsExactly("apart a b", "withdrawn talk:d");
    }
  }

  @Test
  void aVersionOneFileKeepsItsVotesLinksBoardAndVersions() throws IOException {
    try (Store store = Store.open(versionOne())) {
      assertThat(store.settings().organiserSecret()).isEqualTo("dgbqv9p30zhzy7t0jpxbcmb2q3");
      assertThat(store.settings().isOn(Settings.Switch.INVITATIONS_REQUIRED)).isTrue();
      assertThat(store.settings().isOn(Settings.Switch.EQUAL_WEIGHTING)).isTrue();
      Voter voter = store.ballots().byKey("e1cek5qvw4yq39g4th1r9s1k7n").orElseThrow();
      assertThat(store.stars().ofFeed("znnymgg7mdpcfrf53h4rqx38ak").map(Stars.Wishes::scores))
          .contains(Map.of("a", 2, "c", 1));
      assertThat(store.settings().isOn(Settings.Switch.VOTING_CLOSED)).isFalse();
      assertThat(store.ballots().scores(voter)).isEqualTo(Map.of("a", 2, "c", 1));
      Ballots ballots = store.tally().ballots(store.outline());
      assertThat(ballots.size()).isEqualTo(2);
      assertThat(ballots.weight(0)).isEqualByComparingTo("1.5");
      assertThat(ballots.scores(0).get("b")).isEqualByComparingTo("0.123456");
      assertThat(store.snapshots().current().draft().pins()).containsExactly("a");
      assertThat(store.snapshots().travel(store.snapshots().current().revision(), false))
          .isEqualTo("pinning");
      assertThat(store.snapshots().current().draft().pins()).isEmpty();
      assertThat(store.snapshots().current().draft().program().placements()).hasSize(3);
      assertThat(store.versions().latest().orElseThrow())
          .returns("First", Version::note)
          .returns(
              Placement.of("s1", "Hall", "a"), version -> version.program().placements().get(0));

      assertThat(store.ballots().openWith("M0W4-MWG1-ZZCM")).isEmpty();
      assertThat(store.ballots().openWith("Z5QF-TPPE-YKJW")).isPresent();
      store.ballots().vote(voter, "b", 1);
      assertThat(store.ballots().scores(voter)).hasSize(3);
    }
  }

  @Test
  void aVersionTwoFileKeepsAllThatItsFormatAdded() throws IOException {
    Path file = frozen("version-2.sqlite");
    assertThat(schema(file)).isEqualTo(schema(folder.resolve("new.db")));
    ZonedDateTime nine = ZonedDateTime.parse("2027-05-20T09:00+02:00[Europe/Paris]");
    try (Store store = Store.open(file)) {
      Conference conference = store.outline().conference();
      assertThat(conference)
          .returns(Optional.of("owls27"), Conference::id)
          .returns(OptionalInt.of(5), Conference::step)
          .returns(10, Conference::changeover);
      assertThat(conference.breaks())
          .singleElement()
          .returns("Lunch", Break::name)
          .returns(nine.plusHours(3), Break::start);
      assertThat(conference.talks().get(0))
          .returns(Optional.of("Workshop"), Talk::type)
          .returns(List.of("remote"), Talk::tags)
          .returns(List.of("barns"), Talk::keywords)
          .returns(Optional.of("Opening"), Talk::heading)
          .returns(OptionalInt.of(12), Talk::capacity)
          .returns(OptionalInt.of(5), Talk::changeover)
          .returns(Optional.of(new BigDecimal(40)), Talk::votes);
      assertThat(conference.rules())
          .singleElement()
          .returns(Rule.Kind.SAME_ROOM, Rule::kind)
          .returns(Optional.of(new BigDecimal("2.5")), Rule::cost);
      assertThat(store.outline().settings())
          .isEqualTo(Map.of("for", "everyone", "hop-cost", "0.5"));
      assertThat(store.settings().awaitsVoting()).isTrue();

      Placement first =
          Placement.of("day", "Hall", "a")
              .withStart(nine.plusMinutes(15))
              .withEnd(nine.plusHours(1));
      WorkingProgram draft = store.snapshots().current().draft();
      assertThat(draft)
          .returns(Set.of("a"), WorkingProgram::pins)
          .returns(Set.of("b"), WorkingProgram::byHand);
      assertThat(draft.program().placements())
          .startsWith(first)
          .isEqualTo(store.versions().latest().orElseThrow().program().placements());
      assertThat(store.proof().orElseThrow())
          .returns(Fingerprint.ofProblem(conference), Proof::problem)
          .returns(Program.of(List.of(first)), Proof::pins)
          .returns(Optional.of(BigDecimal.ONE), Proof::best);
      assertThat(store.stars().of("d5e7yp4k4exaekmz60mpftj91s", Optional.empty()))
          .returns(Map.of("b", 2), Stars.Wishes::scores)
          .returns(Optional.of("z7hd4sx6xe73zp3gmrpy1p51ct"), Stars.Wishes::feedKey);

      assertThat(store.snapshots().travel(store.snapshots().current().revision(), true))
          .isEqualTo("the upload");
      assertThat(store.outline().title()).isEqualTo("Later");
      assertThat(store.tally().ballots(store.outline()).scores(0))
          .isEqualTo(Map.of("b", new BigDecimal("0.25")));
    }
  }

  /** Its talks now come with columns that the first release did not read. */
  @Test
  void aVersionOneFileStillKnowsTheInputThatItWasStartedFrom() throws IOException {
    try (Store store = Store.open(versionOne())) {
      Conference stored = store.outline().conference();
      Conference input =
          stored.toBuilder()
              .talks(
                  stored.talks().stream()
                      .map(talk -> talk.toBuilder().type("Talk").build())
                      .toList())
              .ballots(store.tally().imported(store.outline()))
              .build();
      assertThat(store.snapshots().wasStartedFrom(input)).isTrue();
      assertThat(store.snapshots().wasStartedFrom(input.toBuilder().title("Other").build()))
          .isFalse();
    }
  }

  private static void migrate(Path file, String... laterSteps) {
    try (Sql sql = Database.connect(file)) {
      new Format(Stream.concat(Format.CURRENT.steps().stream(), Stream.of(laterSteps)).toList())
          .bringUpToDate(sql, file);
    }
  }

  @Test
  void aLaterFormatIsReachedStepByStepAndThenRefusedByThisOne() throws IOException {
    Path file = versionOne();

    migrate(file, "ALTER TABLE vote ADD COLUMN later TEXT", "UPDATE vote SET later = score");

    try (Sql sql = Database.connect(file)) {
      assertThat(sql.number("SELECT count(later) FROM vote")).isEqualTo(3);
    }
    byte[] before = Files.readAllBytes(file);
    assertThatThrownBy(() -> Store.open(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(
            "format version " + (Format.CURRENT.steps().size() + 2), "upgrade");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void aMigrationThatFailsChangesNothing() throws IOException {
    Path file = versionOne();

    assertThatThrownBy(() -> migrate(file, "DELETE FROM vote", "not SQL"))
        .isInstanceOf(StorageException.class);

    try (Store store = Store.open(file)) {
      assertThat(store.tally().turnout().votes()).isEqualTo(3);
    }
  }

  @Test
  void otherFilesAreRefusedAndLeftAlone() throws IOException {
    Path table = Files.writeString(folder.resolve("votes.csv"), "attendee,talk\np1,a\n");
    Path foreign = folder.resolve("foreign.db");
    try (Sql sql = Database.connect(foreign)) {
      sql.run("CREATE TABLE recipe (name TEXT)");
    }

    for (Path file : List.of(table, foreign)) {
      byte[] before = Files.readAllBytes(file);
      assertThatThrownBy(() -> Store.open(file))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContainingAll(file.toString(), "--database");
      assertThat(file).hasBinaryContent(before);
    }
    assertThatThrownBy(() -> Store.open(folder.resolve("missing/new.db")))
        .isInstanceOf(InvalidInputException.class);
  }
}
