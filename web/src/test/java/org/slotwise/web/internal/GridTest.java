package org.slotwise.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slotwise.model.Conference;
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
}
