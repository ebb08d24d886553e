package org.slotwise.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.slotwise.model.Conference;
import org.slotwise.model.Slot;
import org.slotwise.model.Talk;

class UploadTest extends ServerTestBase {
  private Client.Answer upload(String name, String content, String... fields) {
    return upload(Map.of(name, content.getBytes(UTF_8)), fields);
  }

  private Client.Answer upload(Map<String, byte[]> files, String... fields) {
    return organiser.client().upload("/organiser/files", files, fields);
  }

  private Client.Answer review(Client.Answer uploaded) {
    return organiser.client().get(uploaded.ok().json().get("location").asText()).ok();
  }

  private Client.Answer apply(Client.Answer uploaded) {
    return organiser.post("/files/apply", "upload", review(uploaded).field("upload"));
  }

  @Test
  void aConferenceCanBeBuiltATableAtATime() throws IOException {
    start(options());

    apply(upload("rooms.csv", "id,capacity\nHall,50\nLoft,20\n")).ok();
    apply(upload("slots.csv", "id\nearly\nlate\n")).ok();
    apply(upload("proposals.csv", "id,title,abstract\na,Barn owls,Ghosts\nb,Voles,Prey\n")).ok();
    apply(upload("answers.csv", "attendee,talk\np1,Barn owls\np2,b\n")).ok();
    apply(upload("wishes.csv", "rule,subject,target\npin,a,late\n", "holds", "rules")).ok();

    Conference built = exported();
    assertThat(built.rooms().get(0).capacity()).hasValue(50);
    assertThat(built.slots()).extracting(Slot::id).containsExactly("early", "late");
    assertThat(built.talks()).extracting(Talk::description).containsExactly("Ghosts", "Prey");
    assertThat(built.ballots().scores(0)).containsOnlyKeys("a");
    assertThat(built.rules()).hasSize(1);
  }

  @Test
  void nothingChangesBeforeTheReviewIsAcceptedAndItSaysWhatWouldBeLost() throws IOException {
    start(Samples.owls());
    attendee().vote("f", 2).ok();

    var uploaded = upload("talks.csv", "id,title\na,Barn owls\nz,New\n");

    assertThat(review(uploaded).text()).contains("5 talks would be dropped", "6 votes");
    assertThat(exported().talks()).hasSize(6);
    organiser.post("/talks/new", "title", "Meanwhile").ok();
    assertThat(apply(uploaded).status()).isEqualTo(409);
  }

  @Test
  void aFaultIsNamedWithTheUploadedFilesNameAndCanBeSettledByAnOption() throws IOException {
    start(Samples.owls());
    String votes = "attendee,talk\nq1,a\nq1,rejected\n";

    assertThat(upload("form.csv", votes).message())
        .startsWith("form.csv, line 3")
        .contains("rejected", "--ignore-unknown");

    apply(upload("form.csv", votes, "ignore-unknown", "on")).ok();
    assertThat(exported().ballots().size()).isEqualTo(1);
    assertThat(exported().talks()).hasSize(6);
  }

  @Test
  void bothExportsCanBeUploadedAgainWithoutCountingAnyoneTwice() throws IOException {
    start(Samples.owls());
    Client ann = attendee();
    ann.vote("a", 2).ok();
    Map<String, byte[]> tables = new HashMap<>();
    try (var zip =
        new ZipInputStream(
            new ByteArrayInputStream(organiser.get("/download/conference.zip").bytes()))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        tables.put(entry.getName(), zip.readAllBytes());
      }
    }
    byte[] workbook = organiser.get("/download/conference.xlsx").bytes();
    ann.vote("a", 1).ok();

    for (Map<String, byte[]> files : List.of(tables, Map.of("conference.xlsx", workbook))) {
      apply(upload(files)).ok();

      assertThat(exported().ballots().size()).isEqualTo(4);
      assertThat(ann.scores()).isEqualTo(Map.of("a", 1));
      assertThat(ann.openBallot().text()).contains("Owls", "On ghosts in barns.");
    }
  }

  @Test
  void anUploadThatIsCutOffGetsAMessage() {
    start(options());
    Client client = organiser.client();
    var cutOff =
        client
            .form("/organiser/files")
            .header("Sec-Fetch-Site", "same-origin")
            .setHeader("Content-Type", "multipart/form-data; boundary=b")
            .POST(HttpRequest.BodyPublishers.ofString("--b\r\nContent-"));

    assertThat(client.send(cutOff).message()).contains("incomplete");
  }

  @Test
  void aProgramGoesOnTheBoard() {
    start(Samples.owls());

    apply(upload("program.csv", "slot,room,talk\ns2,Loft,a\n")).ok();

    assertThat(organiser.places()).isEqualTo(Map.of("a", "1-1"));
    apply(upload("program.csv", "slot,room,talk\ns2,Loft,a\ns2,Loft,c\n")).ok();
    assertThat(organiser.get("/board").text()).contains("The board breaks", "Loft");
  }

  @Test
  void aFilesNameNeverDecidesWhereItIsWritten() {
    start(options());
    Path elsewhere = folder.resolve("talks.csv");

    apply(upload(elsewhere.toString().replace('\\', '/'), "id\na\n")).ok();

    assertThat(elsewhere).doesNotExist();
    assertThat(upload("..", "id\na\n").status()).isLessThan(500);
  }

  @Test
  void anUploadCanAddTalksAndBallotsToThoseThatAreThere() throws IOException {
    start(Samples.owls());
    apply(upload("more.csv", "id,title,speakers\nz,New,Speaker 9\n", "add", "true")).ok();
    apply(upload("votes.csv", "attendee,talk\nq1,z\np1,b\n", "add", "true")).ok();

    Conference both = exported();
    assertThat(both.talks())
        .extracting(Talk::id)
        .containsExactly("a", "b", "c", "d", "e", "f", "z");
    assertThat(
            IntStream.range(0, both.ballots().size())
                .mapToObj(i -> both.ballots().attendee(i) + both.ballots().scores(i).keySet()))
        .containsExactlyInAnyOrder("p1[b]", "p2[b, d]", "p3[e, f]", "q1[z]");
  }

  @Test
  void settingsGoInAndComeOutAndANewConferenceIsForEveryone() throws IOException {
    start(options().conference(Samples.owls()));
    assertThat(exportedInput().settings()).isEqualTo(Map.of("for", "everyone"));
    assertThat(exported().id()).isPresent();
    apply(
            upload(
                "settings.csv",
                "setting,value\ntitle,Night birds\nfor,voters\nhop-cost,0.5\nweighting,equal\nattendance,80\n"))
        .ok();
    assertThat(exportedInput().settings())
        .isEqualTo(Map.of("for", "voters", "hop-cost", "0.5", "weighting", "equal"));
    assertThat(exported().title()).isEqualTo("Night birds");
    assertThat(exported().attendance()).hasValue(80);
  }

  @Test
  void totalsGoOnTheCurrentTalks() throws IOException {
    start(Samples.owls());
    apply(upload("stars.csv", "talk,votes\na,120\nb,7\nc,31\n")).ok();
    assertThat(exported().talks())
        .hasSize(6)
        .first()
        .satisfies(
            talk -> {
              assertThat(talk.votes()).contains(new BigDecimal(120));
              assertThat(talk.title()).isEqualTo("Barn owls");
            });
  }

  @Test
  void aPlaceholderAbstractOrAnotherLanguageDoesNotMakeTwoTalksOne() throws IOException {
    String text = "How owls hunt voles by ear alone in the darkest of nights.";
    start(options());
    apply(
            upload(
                "talks.csv",
                "title,abstract\nKeynote,To be announced\nLearn C++,Some\nOwls," + text))
        .ok();

    apply(
            upload(
                "talks.csv",
                "title,abstract\nClosing,To be announced\nLearn C#,More\nHunting," + text,
                "add",
                "true"))
        .ok();

    assertThat(exported().talks())
        .extracting(Talk::title)
        .containsExactly("Keynote", "Learn C++", "Hunting", "Closing", "Learn C#");
  }

  @Test
  void theReviewShowsEveryColumnAsItWasRead() {
    start(Samples.owls());

    for (var file :
        Map.of(
                "settings.csv",
                "setting,value\nfor,voters\n",
                "votes.csv",
                "attendee,a,b\nq1,1,0\nq2,1,1\n")
            .entrySet()) {
      var page = review(upload(file.getKey(), file.getValue()));
      assertThat(page.findAll("<option selected>([^<]+)<"))
          .isEqualTo(page.findAll("name=\"understood\" value=\"([^\"]*)"));
    }
  }

  @Test
  void calendarsKeepTheirIdWhenTheUploadThatSetItIsUndone() {
    start(Samples.owls());
    organiser.solve();
    apply(upload("settings.csv", "setting,value\nid,owls27\n")).ok();
    organiser.publish(1).ok();
    List<String> uids = stranger().get("/program.ics").findAll("UID:(.*)");

    organiser.edit("undo").ok();
    organiser.publish(2).ok();

    assertThat(stranger().get("/program.ics").findAll("UID:(.*)")).hasSize(6).isEqualTo(uids);
  }
}
