package org.slotwise.web.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.slotwise.Slotwise;
import org.slotwise.formats.OutputFormat;
import org.slotwise.formats.ProgramReader;
import org.slotwise.model.Conference;
import org.slotwise.model.Rule;
import org.slotwise.model.Talk;
import org.slotwise.timetable.Tracks;
import org.slotwise.web.internal.organiser.RuleWording;

class BoardTest extends ServerTestBase {
  @BeforeEach
  void solveOwls() {
    start(Samples.owls());
    organiser.solve();
  }

  @Test
  void everyPreviewIsWhatTheMoveThenDoes() {
    assertThat(organiser.value()).isEqualTo(10);
    assertThat(organiser.get("/board").text()).contains("Proven optimal");
    JsonNode previews = organiser.previews("a");
    assertThat(previews).hasSize(6);

    for (JsonNode preview : previews) {
      organiser.edit("move", "talk", "a", "target", preview.get("target").asText()).ok();

      int change = Integer.parseInt(preview.get("change").asText().replace('−', '-'));
      assertThat(organiser.value()).isEqualTo(10 + change);
      assertThat(organiser.get("/board").text().contains("The board breaks"))
          .isEqualTo(!preview.get("breaks").isEmpty());
      organiser.edit("undo").ok();
    }
    assertThat(previews.findValuesAsText("reason"))
        .contains("Double booking of “Speaker 1”", "It must run");
    organiser.edit("undo").ok();
    assertThat(organiser.places()).isEmpty();
    assertThat(organiser.edit("undo").message()).contains("nothing to undo");
  }

  @Test
  void aSolveKeepsPinsAndSaysWhatItsProofIsFor() {
    organiser.edit("move", "talk", "c", "target", organiser.places().get("d")).ok();
    organiser.edit("pin", "talk", "a", "pinned", "true").ok();
    organiser.edit("pin", "talk", "c", "pinned", "true").ok();
    Map<String, String> before = organiser.places();

    organiser.solve();

    assertThat(organiser.places())
        .containsEntry("a", before.get("a"))
        .containsEntry("c", before.get("c"));
    assertThat(organiser.value()).isEqualTo(7);
    organiser.edit("pin", "talk", "c", "pinned", "false").ok();
    assertThat(organiser.get("/board").text()).doesNotContain("Proven optimal");
    organiser.solve();
    assertThat(organiser.value()).isEqualTo(10);
  }

  @Test
  void aConflictIsShownInWordsAndLeavesTheBoardAlone() {
    Map<String, String> before = organiser.places();
    organiser
        .post(
            "/rules/save",
            "kind",
            "unavailable",
            "subject",
            "speaker:Speaker 1",
            "target",
            "slot:s1")
        .ok();

    organiser.solve();

    assertThat(organiser.get("/board").text())
        .contains("No program can keep all of these rules", "Speaker 1");
    assertThat(organiser.places()).isEqualTo(before);
    assertThat(organiser.publish(1).message()).contains("breaks a rule");
  }

  @Test
  void attendeesSeeAVersionUnchangedUntilTheNextWhichListsItsChanges() {
    Client ann = attendee();
    ann.vote("a", 2).ok();
    ann.vote("e", 1).ok();
    assertThat(ann.get("/program").status()).isEqualTo(404);
    organiser.publish(1).ok();
    String feed = ann.get("/itinerary").find("(/itinerary/\\w+/calendar.ics)");

    organiser.post("/talks/withdraw", "id", "a", "withdrawn", "true").ok();
    assertThat(ann.get("/").text()).contains("Barn owls");
    assertThat(stranger().get(feed).text()).contains("Barn owls").doesNotContain("Voles");

    organiser.publish(2).ok();
    assertThat(ann.get("/").text()).doesNotContain("Barn owls");
    assertThat(stranger().get(feed).text()).contains("Nest boxes").doesNotContain("Barn owls");
    assertThat(stranger().get("/program.ics").findAll("(BEGIN:VEVENT)")).hasSize(5);
    var changes = organiser.get("/publish/version?number=2");
    assertThat(changes.findAll("class=\"pill[^>]*>([^<]+)<")).containsExactly("Removed");
    assertThat(changes.text()).contains("Barn owls", "Speaker 1");
  }

  @Test
  void aRepairMovesFewTalks() {
    organiser.publish(1).ok();
    String slot = organiser.places().get("e").startsWith("0") ? "s1" : "s2";
    organiser.post("/rules/save", "kind", "unavailable", "subject", "talk:e", "target", slot).ok();

    organiser.solve("mode", "repair");

    assertThat(organiser.get("/publish").findAll(">(New time)<")).hasSize(2);
    assertThat(organiser.value()).isEqualTo(10);
  }

  @Test
  void everyDownloadHoldsTheProgram() throws IOException {
    organiser.publish(1).ok();
    for (OutputFormat format : OutputFormat.values()) {
      for (int version = 0; version <= 1; version++) {
        var answer =
            organiser.get("/download/program?format=" + format.name() + "&version=" + version).ok();
        if (format == OutputFormat.XLSX) {
          Path file = Files.write(folder.resolve("program.xlsx"), answer.bytes());
          assertThat(ProgramReader.read(file, Samples.owls()).placements()).hasSize(6);
        } else {
          assertThat(answer.text()).as("%s", format).contains("Lemmings");
        }
      }
    }
  }

  @Test
  void theExportedTablesSolveToTheSameProgramWithPinsAndNewVotes() throws IOException {
    attendee().vote("d", 2).ok();
    organiser.edit("pin", "talk", "a", "pinned", "true").ok();

    Conference exported = exported();

    assertThat(exported.rules())
        .extracting(Rule::kind)
        .containsExactly(Rule.Kind.PIN, Rule.Kind.ROOM);
    assertThat(exported.talks()).extracting(Talk::title).contains(Samples.AWKWARD_TITLE);
    assertThat(Slotwise.solve(exported).value()).isEqualByComparingTo("12");
  }

  @Test
  void aTitleStaysTextOnEveryPage() {
    Client ann = attendee();
    ann.vote("f", 2).ok();
    organiser.publish(1).ok();
    Stream.concat(
            Stream.of("/vote", "/program", "/itinerary").map(ann::get),
            Stream.of("/talks", "/talks/edit?id=f", "/board", "/voting", "/rules/new?kind=apart")
                .map(organiser::get))
        .forEach(
            page ->
                assertThat(page.ok().text())
                    .contains("&lt;script")
                    .doesNotContain("<script>alert"));
  }

  @Test
  void theSiteAgreesWithItsDownloadsOnEndsAndColours() {
    organiser
        .post(
            "/talks/edit",
            "id",
            "c",
            "seen",
            organiser.get("/talks/edit?id=c").field("seen"),
            "title",
            "Voles",
            "track",
            "Prey",
            "minutes",
            "20")
        .ok();
    organiser.publish(1).ok();
    Client ann = attendee();
    ann.vote("c", 2).ok();

    assertThat(ann.get("/itinerary").text()).containsPattern("09:00–09:20|09:30–09:50");
    String style = ann.get("/vote").find("(track-\\d+)\"[^>]*><bdi>Prey");
    String colour = ann.get("/assets/tracks.css").find(style + "\\{--track:#(\\w+)");
    assertThat(colour)
        .isEqualTo(Tracks.of(Samples.owls().talks()).colour(Samples.owls().talks().get(2)));
    assertThat(organiser.get("/download/program?format=html").text()).contains(colour);
  }

  @Test
  void theFormSplitsSpeakersAsFilesDoAndKeepsEveryColumn() throws IOException {
    organiser
        .post(
            "/talks/new",
            "id",
            "z",
            "title",
            "Late",
            "speakers",
            "Speaker One, Speaker Two",
            "type",
            "Workshop",
            "tags",
            "remote; new",
            "keywords",
            "owls",
            "heading",
            "Evening",
            "capacity",
            "12",
            "changeover",
            "5",
            "votes",
            "40")
        .ok();
    Talk added = exported().talks().get(6);
    assertThat(added.speakers()).containsExactly("Speaker One", "Speaker Two");
    assertThat(
            List.of(
                added.type().orElseThrow(),
                added.tags(),
                added.keywords(),
                added.heading().orElseThrow(),
                added.capacity().orElseThrow(),
                added.changeover().orElseThrow(),
                added.votes().orElseThrow()))
        .hasToString("[Workshop, [remote, new], [owls], Evening, 12, 5, 40]");
  }

  @Test
  void everyKindOfRuleHasWordsAndAFormThatSavesIt() throws IOException {
    for (Rule.Kind kind : Rule.Kind.values()) {
      assertThat(RuleWording.of(kind).purpose()).as("%s", kind).isNotEmpty();
      var form = organiser.get("/rules/new?kind=" + kind).ok();
      List<String> subjects = form.findAll("name=\"subject\" value=\"([^\"]+)");
      List<String> targets = form.findAll("name=\"target\" value=\"([^\"]+)");
      String target =
          !targets.isEmpty() ? targets.get(0) : form.text().contains("name=\"target\"") ? "2" : "";
      organiser
          .post(
              "/rules/save",
              "kind",
              kind.toString(),
              "subject",
              subjects.get(subjects.size() - 1),
              "target",
              target,
              "cost",
              kind == Rule.Kind.WITHDRAWN ? "" : "1.5")
          .ok();
    }
    assertThat(exported().rules()).extracting(Rule::kind).containsExactly(Rule.Kind.values());
  }

  @Test
  void aPreviewLeadsWithItsReasonWhateverATitleQuotes() {
    organiser.post("/rules/save", "kind", "room", "subject", "talk:e", "target", "room:Hall").ok();
    organiser.solve();
    organiser
        .post(
            "/talks/new",
            "id",
            "g",
            "title",
            "The \"wise\" owl",
            "speakers",
            "Speaker 1",
            "required",
            "yes")
        .ok();

    assertThat(organiser.previews("g").findValuesAsText("reason"))
        .contains("Double booking of “Speaker 1”");
    assertThat(organiser.previews("g").findValues("breaks").toString())
        .contains("Double booking of “Speaker 1”: “Barn owls” is at", " and this talk is at")
        .doesNotContain("wise");
    assertThat(organiser.previews("e").findValuesAsText("reason"))
        .contains("It must be in room Hall");
  }

  @Test
  void aPreviewCountsTheCostOfASoftRule() {
    organiser
        .post(
            "/rules/save", "kind", "room", "subject", "talk:e", "target", "room:Hall", "cost", "3")
        .ok();
    organiser.solve();
    String slot = organiser.places().get("e").substring(0, 1);
    assertThat(organiser.previews("e"))
        .filteredOn(preview -> preview.get("target").asText().equals(slot + "-1"))
        .singleElement()
        .satisfies(
            preview -> {
              assertThat(preview.get("change").asText()).isEqualTo("−3");
              assertThat(preview.get("breaks")).isEmpty();
              assertThat(preview.get("details").toString())
                  .contains("cost of soft rules +3", "Hall");
            });
  }

  @Test
  void aTalkThatLeavesANamedSessionLeavesTheNameBehind() {
    Map<String, String> places = organiser.places();
    String talk =
        places.keySet().stream().filter(id -> places.get(id).equals("0-0")).findAny().orElseThrow();
    organiser.edit("title", "talk", talk, "title", "Opening").ok();
    organiser.edit("move", "talk", talk, "target", "0-1").ok();
    assertThat(
            organiser
                .get("/board")
                .findAll("data-target=\"(session-[^\"]+)\"[^>]*title=\"Opening\""))
        .containsExactly("session-0-0");
  }
}
