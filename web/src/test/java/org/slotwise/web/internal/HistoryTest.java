package org.slotwise.web.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.slotwise.web.internal.store.Snapshots;
import org.slotwise.web.internal.store.Store;

class HistoryTest extends ServerTestBase {
  /** All that an edit can change, as the downloads and the board have it. */
  private String state() throws IOException {
    StringBuilder text = new StringBuilder(new TreeMap<>(organiser.places()).toString());
    try (var zip =
        new ZipInputStream(
            new ByteArrayInputStream(organiser.get("/download/conference.zip").ok().bytes()))) {
      while (zip.getNextEntry() != null) {
        text.append(new String(zip.readAllBytes(), UTF_8));
      }
    }
    return text.toString();
  }

  private void upload(String name, String content) {
    var review =
        organiser.client().upload("/organiser/files", Map.of(name, content.getBytes(UTF_8)));
    organiser
        .post(
            "/files/apply",
            "upload",
            review.ok().json().get("location").asText().replaceAll(".*=", ""))
        .ok();
  }

  @Test
  void everyKindOfEditIsUndoneAndRedoneInOrderAcrossARestart() throws IOException {
    start(Samples.owls());
    attendee().vote("a", 1).ok();
    List<Runnable> edits =
        List.of(
            organiser::solve,
            () -> organiser.post("/talks/new", "title", "Late", "required", "no").ok(),
            () -> organiser.edit("pin", "talk", "a", "pinned", "true").ok(),
            () -> upload("votes.csv", "attendee,talk,score\nq1,a,0.25\nq2,b,3\n"),
            () ->
                organiser
                    .post(
                        "/rules/save", "kind", "apart", "subject", "a", "target", "c", "cost", "2")
                    .ok(),
            () ->
                organiser
                    .post(
                        "/details",
                        "seen",
                        organiser.get("").field("seen"),
                        "name",
                        "Other",
                        "for",
                        "everyone")
                    .ok(),
            () -> organiser.post("/talks/withdraw", "id", "e", "withdrawn", "true").ok());
    List<String> states = new ArrayList<>(List.of(state()));
    for (Runnable edit : edits) {
      edit.run();
      states.add(state());
    }
    assertThat(states).doesNotHaveDuplicates();

    for (int i = edits.size() - 1; i >= 0; i--) {
      organiser.edit("undo").ok();
      assertThat(state()).isEqualTo(states.get(i));
    }
    start(options());
    for (int i = 1; i <= edits.size(); i++) {
      organiser.edit("redo").ok();
      assertThat(state()).isEqualTo(states.get(i));
    }
    organiser.edit("undo").ok();
    organiser.post("/talks/new", "title", "Instead").ok();
    assertThat(organiser.edit("redo").message()).contains("nothing to redo");
  }

  @Test
  void theLatestTwoHundredStepsAreKept() {
    try (Store store = Store.open(database())) {
      Snapshots snapshots = store.snapshots();
      IntStream.rangeClosed(1, 203)
          .forEach(
              i ->
                  snapshots.edit(
                      "naming",
                      now -> now.with(now.conference().toBuilder().title("Name " + i).build())));
      while (snapshots.steps().undo().isPresent()) {
        snapshots.travel(snapshots.current().revision(), false);
      }
      assertThat(store.outline().title()).isEqualTo("Name 3");
    }
  }
}
