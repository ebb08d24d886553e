package org.slotwise.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;

class GridTest extends ServerTestBase {
  private Client.Answer saveGrid(String... rows) {
    Stream<String> seen = Stream.of("seen", organiser.get("/grid").field("seen"));
    return organiser.post("/grid", Stream.concat(seen, Stream.of(rows)).toArray(String[]::new));
  }

  private void addBlock(String start, String count) {
    String seen = organiser.get("/grid").field("seen");
    organiser
        .post(
            "/grid/block",
            "seen",
            seen,
            "count",
            count,
            "room-count",
            "2",
            "date",
            "2027-05-20",
            "start",
            start,
            "minutes",
            "45")
        .ok();
  }

  @Test
  void blocksAreSortedByTimeAndKeepTheirClockTimesInANewZone() throws IOException {
    start(Conference.builder().talk(Talk.of("a")).build());
    addBlock("23:00", "3");
    addBlock("09:00", "1");
    organiser
        .post("/details", "seen", organiser.get("").field("seen"), "time-zone", "Asia/Tokyo")
        .ok();

    assertThat(exported().slots())
        .extracting(slot -> slot.start().orElseThrow().toOffsetDateTime().toString())
        .containsExactly(
            "2027-05-20T09:00+09:00",
            "2027-05-20T23:00+09:00",
            "2027-05-20T23:45+09:00",
            "2027-05-21T00:30+09:00");
  }

  @Test
  void aFaultyGridIsRefusedWithItsCause() throws IOException {
    start(Samples.owls());

    assertThat(saveGrid("room", "Hall", "seats", "many").message()).contains("seats", "many");
    assertThat(saveGrid("room", "Hall", "slot", "s1", "rooms", "Hal").message())
        .contains("Hal", "Hall");
    assertThat(saveGrid("room", "Hall", "slot", "s1", "start", "09:00").message())
        .contains("s1", "end");
    assertThat(exported().rooms()).hasSize(3);
  }

  @Test
  void talksWhosePlaceIsRemovedGoToTheTray() {
    start(Samples.owls());
    organiser.solve();

    saveGrid("room", "Hall", "slot", "s1", "slot", "s2").ok();

    assertThat(organiser.places().values()).containsExactlyInAnyOrder("0-0", "1-0");
    assertThat(organiser.get("/board").text()).contains("Left out <span class=\"pill\">4<");
  }

  @Test
  void bareNamesInRulesFollowTheRoomOrSlotThatTheyMeant() throws IOException {
    start(
        Conference.builder()
            .talk(Talk.of("1"))
            .talk(Talk.of("2"))
            .slots(2)
            .rooms(2)
            .rule(Rule.of(Rule.Kind.ROOM, "1", "1"))
            .rule(Rule.of(Rule.Kind.PIN, "1", "2"))
            .rule(Rule.of(Rule.Kind.UNAVAILABLE, "talk:2", "1/1").withCost(3))
            .build());
    organiser.solve();
    Map<String, String> before = organiser.places();
    saveGrid(
            "room",
            "2",
            "was-room",
            "1",
            "room",
            "1",
            "was-room",
            "2",
            "slot",
            "early",
            "was-slot",
            "1",
            "slot",
            "late",
            "was-slot",
            "2")
        .ok();

    assertThat(organiser.places()).isEqualTo(before);
    assertThat(organiser.get("/board").text()).doesNotContain("The board breaks");
    assertThat(exported().rules())
        .extracting(Rule::toString)
        .containsExactly(
            "room 1 room:2", "pin 1 slot:late", "unavailable talk:2 slot:early/slot:early");
    assertThat(exported().rules().get(2).cost()).contains(new BigDecimal(3));
  }

  @Test
  void aRuleIsDroppedWithItsRoomOnlyOnceThatIsAgreed() throws IOException {
    start(Samples.owls().toBuilder().rule(Rule.of(Rule.Kind.ROOM, "a", "Loft")).build());
    assertThat(saveGrid("room", "Hall", "slot", "s1").message())
        .contains("room a Loft", "would be dropped");
    assertThat(exported().rules()).hasSize(1);
    saveGrid("room", "Hall", "slot", "s1", "agreed", "true").ok();
    assertThat(exported().rules()).isEmpty();
  }

  @Test
  void openingHoursAndBreaksAreCopiedWithTheirDayAndTalksKeepTheirTimes() throws IOException {
    start(Samples.owls());
    organiser.solve();
    Map<String, String> before = organiser.places();
    saveGrid(
            "room",
            "Hall",
            "room",
            "Loft",
            "room",
            "Shed",
            "slot",
            "s1",
            "date",
            "2027-05-20",
            "start",
            "09:00",
            "end",
            "09:30",
            "slot",
            "s2",
            "date",
            "2027-05-20",
            "start",
            "09:30",
            "end",
            "13:00",
            "free-starts",
            "true",
            "step",
            "5",
            "changeover",
            "10",
            "break-name",
            "Lunch",
            "break-start",
            "12:00",
            "break-end",
            "12:30",
            "add",
            "day",
            "copy-from",
            "2027-05-20",
            "copy-to",
            "2027-05-22")
        .ok();

    Conference saved = exported();
    assertThat(saved.step()).hasValue(5);
    assertThat(saved.changeover()).isEqualTo(10);
    assertThat(saved.slots()).hasSize(4);
    assertThat(saved.breaks())
        .extracting(pause -> pause.name() + " " + pause.start().toLocalDateTime())
        .containsExactly("Lunch 2027-05-20T12:00", "Lunch 2027-05-22T12:00");
    assertThat(organiser.places()).isEqualTo(before);
  }

  @Test
  void aRuleIsDroppedWithTheTimeZoneOnlyOnceThatIsAgreed() throws IOException {
    Rule remote = Rule.of(Rule.Kind.AVAILABLE, "a", "00:00/09:00 America/Los_Angeles");
    start(Samples.owls().toBuilder().rule(remote).build());

    var answer =
        organiser.post("/details", "seen", organiser.get("").field("seen"), "name", "No zone");

    assertThat(answer.message()).contains("America/Los_Angeles", "would be dropped");
    assertThat(exported().rules()).hasSize(1);
  }

  @Test
  void restoringAVersionAsksIfTodaysGridLacksItsPlaces() {
    start(Samples.owls());
    organiser.solve();
    organiser.publish(1).ok();
    saveGrid(
            "room",
            "Hall",
            "room",
            "Loft",
            "room",
            "Barn",
            "was-room",
            "Hall",
            "was-room",
            "Loft",
            "was-room",
            "Shed",
            "slot",
            "s1",
            "slot",
            "s2")
        .ok();
    String[] form = {"revision", organiser.revision(), "number", "1", "ask", "true"};

    assertThat(organiser.post("/publish/restore", form).message())
        .contains("2 talks would go from the board to the tray");
    assertThat(organiser.places()).hasSize(6);

    organiser
        .post(
            "/publish/restore",
            Stream.concat(Stream.of(form), Stream.of("agreed", "true")).toArray(String[]::new))
        .ok();
    assertThat(organiser.places()).hasSize(4);
  }

  @Test
  void aRoomThatTakesTheNameOfARemovedOneKeepsItsOwnTalks() {
    start(Samples.owls());
    organiser.solve();
    Map<String, String> before = organiser.places();

    saveGrid(
            "room",
            "Hall",
            "room",
            "Shed",
            "was-room",
            "Hall",
            "was-room",
            "Loft",
            "slot",
            "s1",
            "slot",
            "s2",
            "slot",
            "s3")
        .ok();

    before.values().removeIf(place -> place.endsWith("-2"));
    assertThat(organiser.places()).isEqualTo(before);
    organiser.solve("mode", "repair");
    assertThat(organiser.places()).hasSize(6);
  }

  @Test
  void publishingListsANewNameBreakAndSessionTitle() {
    start(Samples.owls());
    organiser.solve();
    organiser.publish(1).ok();
    assertThat(organiser.get("/publish").text()).contains("Nothing differs");

    organiser.edit("title", "talk", "a", "title", "Opening").ok();
    organiser
        .post(
            "/details",
            "seen",
            organiser.get("").field("seen"),
            "name",
            "Larks",
            "time-zone",
            "Europe/Paris")
        .ok();
    saveGrid(
            "room",
            "Hall",
            "room",
            "Loft",
            "room",
            "Shed",
            "slot",
            "s1",
            "date",
            "2027-05-20",
            "start",
            "09:00",
            "end",
            "09:30",
            "slot",
            "s2",
            "date",
            "2027-05-20",
            "start",
            "09:30",
            "end",
            "10:00",
            "step",
            "5",
            "break-name",
            "Tea",
            "break-start",
            "10:00",
            "break-end",
            "10:30")
        .ok();

    assertThat(organiser.get("/publish").text())
        .contains("has another name", "breaks have changed", "09:00–10:00, is now “Opening”");
    assertThat(organiser.get("").text()).contains("3 changes since");
  }
}
