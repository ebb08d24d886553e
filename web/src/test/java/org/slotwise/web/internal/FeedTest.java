package org.slotwise.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.web.internal.store.Store;

class FeedTest extends ServerTestBase {
  /** What release 1.0.0 serves from the frozen database. */
  private static final String[] UIDS = {
    "d6542986-5024-36c7-8563-131ac75824c3@2027-05.slotwise",
    "f018eb22-554b-3fec-a6e8-ef72b4faf433@2027-05.slotwise",
    "6d75bf47-8e34-3a57-997e-9a92ebfec098@2027-05.slotwise"
  };

  private void publishOwls() {
    start(Samples.owls());
    organiser.solve();
    organiser.publish(1).ok();
  }

  @Test
  void eachVersionRevisesTheEventsAndHasAFrabVersionOfItsOwn() {
    publishOwls();
    var first = stranger().get("/program.ics");
    String frab = stranger().get("/program.xml").find("<version>(.*?)<");
    organiser.publish(2).ok();
    var second = stranger().get("/program.ics");

    assertThat(second.findAll("UID:(.*)")).isEqualTo(first.findAll("UID:(.*)"));
    assertThat(second.findAll("SEQUENCE:(.*)")).hasSize(6).containsOnly("1");
    assertThat(stranger().get("/program.xml").find("<version>(.*?)<")).isNotEqualTo(frab);
    assertThat(organiser.get("/download/program?format=icalendar&version=2").text())
        .isEqualTo(second.text());
    stop();
    try (Store store = Store.open(database())) {
      assertThat(second.findAll("DTSTAMP:(.*)"))
          .containsOnly(
              store
                  .versions()
                  .latest()
                  .orElseThrow()
                  .publishedAt()
                  .toString()
                  .replaceAll("[-:]", ""));
    }
  }

  @Test
  void twoConferencesShareNoUid() {
    publishOwls();
    List<String> uids = stranger().get("/program.ics").findAll("UID:(.*)");
    start(
        ServerOptions.builder(folder.resolve("other.db"))
            .port(0)
            .conference(Samples.owls())
            .settings(Map.of("for", "voters")));
    organiser.solve();
    organiser.publish(1).ok();
    assertThat(stranger().get("/program.ics").findAll("UID:(.*)"))
        .hasSize(6)
        .doesNotContainAnyElementsOf(uids);
  }

  @Test
  void aFormatOneDatabaseServesTheSameLinksAndUids() throws IOException {
    try (InputStream frozen = Store.class.getResourceAsStream("version-1.sqlite")) {
      Files.copy(frozen, database());
    }
    start(options());

    assertThat(server.organiserLink().getPath()).isEqualTo("/enter/dgbqv9p30zhzy7t0jpxbcmb2q3");
    assertThat(stranger().get("/program.ics").findAll("UID:(.*)")).containsExactly(UIDS);
    assertThat(
            stranger()
                .get("/itinerary/znnymgg7mdpcfrf53h4rqx38ak/calendar.ics")
                .findAll("SUMMARY:(.*)"))
        .contains("Barn owls 🦉")
        .doesNotContain("c");
    assertThat(stranger().get("/ballot/e1cek5qvw4yq39g4th1r9s1k7n").text())
        .contains("data-talk=\"a\" data-score=\"2\"");
    stranger().post("/invitation", "code", "Z5QF-TPPE-YKJW").ok();
    organiser
        .post(
            "/details",
            "seen",
            organiser.get("").field("seen"),
            "name",
            "Renamed",
            "time-zone",
            "Europe/Paris")
        .ok();
    organiser.publish(2).ok();
    assertThat(stranger().get("/program.ics").findAll("UID:(.*)")).containsExactly(UIDS);
  }

  @Test
  void starsChangeAFeedAfterVotingHasClosedAndAreNoVotes() throws IOException {
    publishOwls();
    Client ann = attendee();
    ann.vote("a", 2).ok();
    String feed = ann.get("/itinerary").find("(/itinerary/\\w+/calendar.ics)");
    organiser.set("voting_closed", true);
    ann.post("/stars", "talk", "a", "score", "0").ok();
    ann.post("/stars", "talk", "d", "score", "1").ok();
    Client bob = stranger();
    bob.post("/stars", "talk", "c", "score", "1").ok();

    assertThat(stranger().get(feed).findAll("SUMMARY:(.*)")).containsExactly("Lemmings");
    assertThat(ann.scores()).isEqualTo(Map.of("a", 2));
    assertThat(bob.get("/stars").text()).isEqualTo("{\"talks\":[\"c\"]}");
    assertThat(stranger().get("/stars").text()).isEqualTo("{\"talks\":[]}");
    assertThat(bob.post("/stars", "talk", "unknown", "score", "1").status()).isEqualTo(409);
    assertThat(exported().ballots().size()).isEqualTo(4);
  }

  @Test
  void aTalkWithOneSeatIsOnOneVotersItinerary() {
    Conference owls = Samples.owls();
    start(
        owls.toBuilder()
            .ballots(Ballots.builder().build())
            .talks(owls.talks().stream().map(talk -> talk.toBuilder().capacity(1).build()).toList())
            .build());
    List<Client> voters = List.of(attendee(), attendee());
    voters.forEach(voter -> voter.vote("c", 2).ok());
    organiser.solve();
    organiser.publish(1).ok();
    assertThat(
            voters.stream()
                .filter(voter -> voter.get("/itinerary").text().contains("Full, or clashes")))
        .hasSize(1);
  }

  @Test
  void thePublicDownloadIsTheHostedPageWithoutFigures() {
    publishOwls();
    String file = organiser.get("/download/program?format=html&public=true&version=1").text();
    assertThat(file).contains("Barn owls").doesNotContain("Wishes", "expected");
    assertThat(stranger().get("/program").text()).contains(file.substring(file.indexOf("<main>")));
  }

  @Test
  void aStarLeadsToASmallWorkshopAtALargeConference() {
    Conference owls = Samples.owls();
    start(
        owls.toBuilder()
            .attendance(1_000)
            .talks(owls.talks().stream().map(talk -> talk.toBuilder().capacity(1).build()).toList())
            .build());
    organiser.solve();
    organiser.publish(1).ok();
    Client ann = stranger();

    ann.post("/stars", "talk", "c", "score", "1").ok();

    String feed = ann.get("/itinerary").find("(/itinerary/\\w+/calendar.ics)");
    assertThat(stranger().get(feed).findAll("SUMMARY:(.*)")).containsExactly("Voles");
  }
}
