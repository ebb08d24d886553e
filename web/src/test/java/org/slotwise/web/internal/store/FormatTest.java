package org.slotwise.web.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Placement;
import org.slotwise.model.Room;
import org.slotwise.model.Rule;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

class FormatTest {
  @TempDir Path folder;

  /** Written by the first release with synthetic data. Never regenerate it. */
  private Path versionOne() throws IOException {
    Path copy = folder.resolve("version-1.sqlite");
    try (InputStream frozen = FormatTest.class.getResourceAsStream("version-1.sqlite")) {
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
